set(n 1)
math(EXPR n "n * 2")

#! CMake Error at name-instead-of-value.cmake:2 (math):
#? math() does not read variables by name
#status 1
