# return() and break() in a macro act on the caller, but continue() there is silently lost.
cmake_minimum_required(VERSION 4.3)
macro(leave)
  return()
endmacro()
macro(skip_or_stop n)
  if(${n} EQUAL 1)
    continue()
  elseif(${n} EQUAL 3)
    break()
  endif()
  message(STATUS "macro tail ${n}")
endmacro()
foreach(i RANGE 5)
  skip_or_stop(${i})
  message(STATUS "loop body ${i}")
endforeach()
function(worker)
  message(STATUS "worker starts")
  leave()
  message(STATUS "worker ends")
endfunction()
worker()
file(WRITE part.cmake "message(STATUS \"part starts\")\nleave()\nmessage(STATUS \"part ends\")\n")
include("${CMAKE_CURRENT_BINARY_DIR}/part.cmake")
message(STATUS "top level continues")
leave()
message(STATUS "not reached")

#> -- macro tail 0
#> -- loop body 0
#> -- macro tail 1
#> -- loop body 1
#> -- macro tail 2
#> -- loop body 2
#> -- worker starts
#> -- part starts
#> -- top level continues
