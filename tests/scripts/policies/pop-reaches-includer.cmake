# An included file may pop its own scope, but must leave one in its place.
file(WRITE reach.cmake "cmake_policy(POP)\ncmake_policy(SET CMP0140 NEW)\ncmake_policy(PUSH)")
include(reach.cmake)
cmake_policy(GET CMP0140 state)
message(STATUS ${state})
#> -- NEW

file(WRITE unpaired.cmake "cmake_policy(POP)\nmessage(STATUS reached)")
include(unpaired.cmake)
#> -- reached
#! CMake Error in unpaired.cmake:
#status 1
