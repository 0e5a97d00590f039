# The same body in a function and in a macro.
cmake_minimum_required(VERSION 3.20)

function(as_function flag)
  if(flag)
    message("the function sees its flag")
  endif()
  set(last "function, ${flag}")
endfunction()

macro(as_macro flag)
  if(flag)
    message("the macro sees its flag")
  endif()
  set(last "macro, ${flag}")
endmacro()

as_macro(ON)
as_function(ON)
message("last: ${last}")
