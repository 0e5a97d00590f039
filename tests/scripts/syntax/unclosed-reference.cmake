set(x "${a")

#! CMake Error at unclosed-reference.cmake:1 (set):
#? this variable reference is never closed
#status 1
