math(EXPR n "9223372036854775808")

#! CMake Error at number-too-large.cmake:1 (math):
#? this number is too large
#status 1
