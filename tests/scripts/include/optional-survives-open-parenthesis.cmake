file(WRITE broken.cmake "name(")
include(broken.cmake OPTIONAL RESULT_VARIABLE result)
message(STATUS "${result}")
#! CMake Error at broken.cmake:1:
#> -- NOTFOUND
#status 1
