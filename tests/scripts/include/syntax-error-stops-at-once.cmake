# After most syntax errors, even an optional include() is the last command.
file(WRITE broken.cmake "name")
include(broken.cmake OPTIONAL)
message(STATUS "not reached")
#! CMake Error at broken.cmake:1:
#status 1
