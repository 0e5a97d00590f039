function(f)
  foreach(i 1 2)
    cmake_language(EVAL CODE "set(x ${i})" "\nreturn()\nset(x never)")
    message(STATUS ${x})
  endforeach()
  cmake_language(EVAL CODE [[
    message(WARNING "here")]])
endfunction()
f()

#> -- 1
#> -- 2
#! CMake Warning at eval.cmake:6:EVAL:1 (message):
#!   here
#! Call Stack (most recent call first):
#!   eval.cmake:6 (cmake_language)
#!   eval.cmake:9 (f)
