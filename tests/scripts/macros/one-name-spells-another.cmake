macro(pick which other)
  message(STATUS "${${which}} ${ARGV${ARGV2}} ${ot${ARGV3}}")
endmacro()
set(v variable)
pick(v second 0 x)
pick(other second 1 her)
pick(ARGC second 0 x)

#> -- variable  
#> -- second  
#> -- 4  
