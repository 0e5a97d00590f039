set(a 1))

#! CMake Error at stray-parenthesis.cmake:1:
#? this parenthesis closes nothing
#! CMake Error:
#status 1
