while(a b)
endwhile()
message(STATUS "unset goes on")
cmake_policy(SET CMP0130 OLD)
while(a MATCHES "(")
endwhile()
message(STATUS "OLD goes on")
cmake_policy(SET CMP0130 NEW)
while(a b)
endwhile()

#> -- unset goes on
#> -- OLD goes on
#! CMake Warning (dev) at CMP0130.cmake:1 (while):
#? policy CMP0130 is not set
#! This warning is for project developers.  Use -Wno-dev to suppress it.
#! CMake Deprecation Warning at CMP0130.cmake:4 (cmake_policy):
#! CMake Error at CMP0130.cmake:9 (while):
#status 1
