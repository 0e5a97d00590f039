file(WRITE broken.cmake "set(")
include(broken.cmake)

#! CMake Error at broken.cmake:1:
#? this parenthesis is never closed
#! Call Stack (most recent call first):
#!   malformed-file.cmake:2 (include)
#! CMake Error at malformed-file.cmake:2 (include):
#status 1
