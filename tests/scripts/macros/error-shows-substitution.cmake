macro(halve number)
  math(EXPR half "${number} / 2")
endmacro()
halve(4)
halve("")

#! CMake Error at error-shows-substitution.cmake:2 (math):
#? note: the macro halve replaced ${number} with ""
#! Call Stack (most recent call first):
#!   error-shows-substitution.cmake:5 (halve)
#status 1
