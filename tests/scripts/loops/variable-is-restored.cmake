cmake_minimum_required(VERSION 3.25)
set(i outer)
foreach(i RANGE 5)
  if(i EQUAL 1)
    continue()
  elseif(i EQUAL 3)
    break()
  endif()
  list(APPEND kept ${i})
  set(i changed)
endforeach()
message(STATUS "${kept} ${i}")

#> -- 0;2 outer
