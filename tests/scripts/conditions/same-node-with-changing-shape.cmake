# The plan made on the first round must give way when a reference is not one ordinary word.
foreach(words 1 0 "NOT;0" "" "1;AND;0" 1)
  if(${words})
    message(STATUS "true: ${words}")
  endif()
endforeach()
foreach(word AND OR)
  if(1 ${word} 0)
    message(STATUS "true with ${word}")
  endif()
endforeach()

#> -- true: 1
#> -- true: NOT;0
#> -- true: 1
#> -- true with OR
