cmake_language(EVAL CODE "set(")

#! CMake Error at eval-of-malformed-code.cmake:1:EVAL:1:
#? this parenthesis is never closed
#! Call Stack (most recent call first):
#!   eval-of-malformed-code.cmake:1 (cmake_language)
#! CMake Error at eval-of-malformed-code.cmake:1 (cmake_language):
#status 1
