macro(m a)
  message(STATUS "\${a}")
endmacro()
macro(dollar a)
  message(STATUS "$${a}")
endmacro()
macro(bracket a)
  message(STATUS [[${a}]])
endmacro()
set(v value)
m(tab)
dollar({v})
bracket(v)

#> -- 	ab
#> -- value
#> -- ${a}
