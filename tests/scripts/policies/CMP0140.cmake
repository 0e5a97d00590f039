return(PROPAGATE x)
message(STATUS "unset does not return")
cmake_policy(SET CMP0140 NEW)
return(1)

#> -- unset does not return
#! CMake Warning (dev) at CMP0140.cmake:1 (return):
#? policy CMP0140 is not set
#! This warning is for project developers.  Use -Wno-dev to suppress it.
#! CMake Error at CMP0140.cmake:4 (return):
#status 1
