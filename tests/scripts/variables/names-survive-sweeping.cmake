foreach(i RANGE 20000)
  set(temporary_${i} ${i})
  set(name temporary_${i})
  math(EXPR odd "${i} % 5000")
  if(odd)
    unset(${name})
  endif()
endforeach()
message(STATUS "${temporary_0} ${temporary_15000} <${temporary_15001}>")

#> -- 0 15000 <>
