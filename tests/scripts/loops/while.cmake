set(n 27)
set(steps 0)
while(NOT n EQUAL 1)
  math(EXPR steps "${steps} + 1")
  math(EXPR odd "${n} % 2")
  if(odd)
    math(EXPR n "3 * ${n} + 1")
    continue()
  endif()
  math(EXPR n "${n} / 2")
endwhile()
message(STATUS ${steps})

#> -- 111
