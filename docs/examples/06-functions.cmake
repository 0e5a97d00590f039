# Functions and scope.
cmake_minimum_required(VERSION 3.21)

function(add_up out)
  set(sum 0)
  foreach(n IN LISTS ARGN)
    math(EXPR sum "${sum} + ${n}")
  endforeach()
  set(${out} ${sum} PARENT_SCOPE)
endfunction()

set(sum "the caller's own")
add_up(total 40 2)
message("total is ${total}, and sum is still ${sum}")
