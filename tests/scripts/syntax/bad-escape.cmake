set(x "\d+" "\w")

#! CMake Error at bad-escape.cmake:1 (set):
#? this is not an escape sequence
#? bracket argument
#! CMake Error at bad-escape.cmake:1 (set):
#status 1
