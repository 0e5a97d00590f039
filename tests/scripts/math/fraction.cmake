math(EXPR n "1.5 * 2")

#! CMake Error at fraction.cmake:1 (math):
#? knows only integers
#status 1
