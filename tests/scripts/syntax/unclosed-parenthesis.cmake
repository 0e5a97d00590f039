set(x
  a b

#! CMake Error at unclosed-parenthesis.cmake:1:
#? this parenthesis is never closed
#! CMake Error:
#status 1
