# Block nesting is checked for a whole file before it runs, and the error names the closer; ends in an error.
cmake_minimum_required(VERSION 4.3)
set(flag ON)
if(NOT flag)
  message(STATUS "then branch")
else(NOT flag)
  message(STATUS "the text in else() is ignored")
endif(something different)
if(FALSE)
  undefined_command(never looked up)
endif()
file(WRITE broken.cmake [[
message(STATUS "first line of the broken file")
function(never_called)
  if(flag)
    set(x 1)
endfunction()
]])
include(broken.cmake)
message(STATUS "not reached")

#> -- the text in else() is ignored
#! CMake Warning (dev) in flow-nesting-checked-before-run.cmake:
#! This warning is for project developers.  Use -Wno-dev to suppress it.
#! CMake Error at broken.cmake:5 (endfunction):
#! Call Stack (most recent call first):
#!   flow-nesting-checked-before-run.cmake:19 (include)
#status 1
