macro(skip)
  continue()
  message(STATUS "continue() does not leave a macro")
endmacro()
macro(stop)
  break()
endmacro()
foreach(i 1 2)
  skip()
  stop()
  message(STATUS "not reached")
endforeach()

#> -- continue() does not leave a macro
