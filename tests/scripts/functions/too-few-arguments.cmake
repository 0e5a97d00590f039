function(greet name greeting)
endfunction()
greet(Ada ${hello})

#! CMake Error at too-few-arguments.cmake:3 (greet):
#? greet() needs 2 arguments, but got 1: there is none for "greeting"
#? ${hello} vanished
#? the form is greet(<name> <greeting>)
#status 1
