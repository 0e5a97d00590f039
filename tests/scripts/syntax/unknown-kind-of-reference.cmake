set(x $VAR{a})

#! CMake Error at unknown-kind-of-reference.cmake:1 (set):
#? no such kind of variable reference
#status 1
