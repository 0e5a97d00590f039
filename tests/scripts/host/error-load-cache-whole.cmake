load_cache(build)
#! (load_cache):
#? needs a project
#status 1
