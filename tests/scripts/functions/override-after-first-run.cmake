# The second round must not take the shortcut that the first one prepared.
foreach(round 1 2 3)
  set(x ${round})
  math(EXPR y "${round} * 2")
  message(STATUS "${x} ${y}")
  if(round EQUAL 2)
    macro(set name)
      _set(${name} overridden)
    endmacro()
    macro(math)
    endmacro()
  endif()
endforeach()

#> -- 1 2
#> -- 2 4
#> -- overridden 4
