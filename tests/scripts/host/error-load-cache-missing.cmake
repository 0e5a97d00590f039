load_cache(build READ_WITH_PREFIX my_ A)
#! (load_cache):
#? build/CMakeCache.txt
#status 1
