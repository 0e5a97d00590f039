set(CMAKE_POLICY_WARNING_CMP0126 ON)
set(a normal)
set(a cached CACHE STRING "")
cmake_policy(SET CMP0126 NEW)
set(b normal)
set(b cached CACHE STRING "")
message(STATUS "${a} ${b}")

#> -- cached normal
#! CMake Warning (dev) at CMP0126.cmake:3 (set):
#? removes the normal variable
#! This warning is for project developers.  Use -Wno-dev to suppress it.
