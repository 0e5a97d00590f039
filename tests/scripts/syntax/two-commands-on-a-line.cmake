set(a 1) set(b 2)

#! CMake Error at two-commands-on-a-line.cmake:1:
#? a command must be the first thing on its line
#! CMake Error:
#status 1
