function(f)
  function(f)
    message(STATUS second)
  endfunction()
  function(f)
    message(STATUS third)
    _f()
  endfunction()
  message(STATUS first)
endfunction()
f()
f()

#> -- first
#> -- third
#> -- second
