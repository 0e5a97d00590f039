macro(define name greeting)
  function(${name})
    message(STATUS "${greeting} <${ARGN}>")
  endfunction()
endmacro()
define(f hello)
define(g goodbye extra)
f(own)
g(own)

#> -- hello <>
#> -- goodbye <extra>
