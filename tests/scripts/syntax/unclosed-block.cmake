message(STATUS "never printed")
foreach(x a)
  if(x)
  else()

#! CMake Error at unclosed-block.cmake:4 (else):
#? this if() is never closed
#?     3 |   if(x)
#! CMake Error:
#status 1
