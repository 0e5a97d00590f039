set(CMAKE_MAXIMUM_RECURSION_DEPTH 3)
function(f)
  f()
endfunction()
f()

#! CMake Error at recursion-limit.cmake:3 (f):
#? calls nest more than 3 deep
#! Call Stack (most recent call first):
#!   recursion-limit.cmake:3 (f)
#!   recursion-limit.cmake:3 (f)
#!   recursion-limit.cmake:5 (f)
#status 1
