function(show from to)
  file(RELATIVE_PATH way "${from}" "${to}")
  message(STATUS "[${way}]")
endfunction()
show(/a/b /a/b/)
#> -- []
show(/a/b /a/c/../d//e)
#> -- [../d/e]
show(/a/b/c /a)
#> -- [../../]
show(/ /a)
#> -- [a]
show(/a/b //a/c)
#> -- [../../a/c]
