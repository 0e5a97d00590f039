function(outer)
  mesage(hello)
endfunction()
outer()

#! CMake Error at unknown-command.cmake:2 (mesage):
#? did you mean message?
#! Call Stack (most recent call first):
#!   unknown-command.cmake:4 (outer)
#status 1
