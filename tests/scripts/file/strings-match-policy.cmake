file(WRITE f "ab\ncd\nxx\n")
foreach(behaviour OLD NEW)
  cmake_policy(SET CMP0159 ${behaviour})
  string(REGEX MATCH "(q)" unused q)
  file(STRINGS f lines REGEX "([ac])(.)")
  message(STATUS "${lines} ${CMAKE_MATCH_0} ${CMAKE_MATCH_COUNT}")
endforeach()
#> -- ab;cd q 1
#> -- ab;cd cd 2
