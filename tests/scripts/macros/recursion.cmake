macro(count_down n)
  if(${n} GREATER 0)
    math(EXPR next "${n} - 1")
    count_down(${next})
  endif()
  string(APPEND seen ${n})
endmacro()
count_down(3)
message(STATUS ${seen})

#> -- 0123
