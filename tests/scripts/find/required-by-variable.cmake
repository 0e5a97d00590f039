set(CMAKE_FIND_REQUIRED ON)
find_file(spared none.h OPTIONAL)
message(STATUS "${spared}")
find_library(needed none PATHS here NO_DEFAULT_PATH)
#! (find_library):
#? needed is required, but was not found
#? <dir>/here/libnone{.so,.a}
message(STATUS "not reached")

#> -- spared-NOTFOUND
#status 1
