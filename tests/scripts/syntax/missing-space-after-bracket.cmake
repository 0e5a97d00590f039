message(STATUS [[a]]b)

#! CMake Error at missing-space-after-bracket.cmake:1:
#? follows a bracket argument with no space
#! CMake Error:
#status 1
