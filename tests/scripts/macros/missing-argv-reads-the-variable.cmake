macro(m)
  message(STATUS "${ARGV0} ${ARGV1}")
endmacro()
function(f)
  m(own)
endfunction()
f(a b)

#> -- own b
