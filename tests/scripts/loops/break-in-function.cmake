function(stop)
  break()
endfunction()
foreach(i 1)
  stop()
endforeach()

#! CMake Error at break-in-function.cmake:2 (break):
#? a function cannot steer its caller's loop
#! Call Stack (most recent call first):
#!   break-in-function.cmake:5 (stop)
#status 1
