# Only the last overridden definition is kept as _name, so two wrappers recurse; ends in an error.
cmake_minimum_required(VERSION 4.3)
set(CMAKE_MAXIMUM_RECURSION_DEPTH 6)
function(greet)
  message(STATUS "original")
endfunction()
if(COMMAND _greet)
  message(STATUS [[true:  COMMAND _greet]])
else()
  message(STATUS [[false: COMMAND _greet]])
endif()
function(GREET)
  message(STATUS "wrapper one")
  _greet()
endfunction()
if(COMMAND _greet)
  message(STATUS [[true:  COMMAND _greet]])
else()
  message(STATUS [[false: COMMAND _greet]])
endif()
Greet()
function(greet)
  message(STATUS "wrapper two")
  _greet()
endfunction()
if(COMMAND __greet)
  message(STATUS [[true:  COMMAND __greet]])
else()
  message(STATUS [[false: COMMAND __greet]])
endif()
greet()
message(STATUS "not reached")

#> -- false: COMMAND _greet
#> -- true:  COMMAND _greet
#> -- wrapper one
#> -- original
#> -- false: COMMAND __greet
#> -- wrapper two
#> -- wrapper one
#> -- wrapper one
#> -- wrapper one
#> -- wrapper one
#! CMake Error at command-override-recursion.cmake:13 (message):
#! Call Stack (most recent call first):
#!   command-override-recursion.cmake:14 (_greet)
#!   command-override-recursion.cmake:14 (_greet)
#!   command-override-recursion.cmake:14 (_greet)
#!   command-override-recursion.cmake:14 (_greet)
#!   command-override-recursion.cmake:24 (_greet)
#!   command-override-recursion.cmake:31 (greet)
#status 1
