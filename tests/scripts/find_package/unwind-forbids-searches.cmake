file(WRITE ThingConfig.cmake "find_package(Part QUIET UNWIND_INCLUDE)\nfind_package(Other QUIET)")
find_package(Thing PATHS .)
#! ThingConfig.cmake:2 (find_package):
#? no more files may be loaded
#status 1
