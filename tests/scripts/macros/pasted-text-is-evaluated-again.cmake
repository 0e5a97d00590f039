macro(show text)
  message(STATUS "${text}")
endmacro()
set(v value)
show(plain)
show("\${v}")
show("a\\tb")
show(plain)

#> -- plain
#> -- value
#> -- a	b
#> -- plain
