math(EXPR n 1 + 2)

#! CMake Error at unquoted-expression.cmake:1 (math):
#? the expression must be one argument
#status 1
