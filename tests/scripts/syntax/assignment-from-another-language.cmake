x = 1

#! CMake Error at assignment-from-another-language.cmake:1:
#? to assign a variable, write set(x value)
#! CMake Error:
#status 1
