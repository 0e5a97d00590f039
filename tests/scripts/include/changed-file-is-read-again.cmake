foreach(word one two two one)
  file(WRITE part.cmake "message(STATUS ${word})")
  include(${CMAKE_CURRENT_BINARY_DIR}/part.cmake)
  cmake_language(EVAL CODE "message(STATUS \"${word} \${word}\")")
endforeach()
#> -- one
#> -- one one
#> -- two
#> -- two two
#> -- two
#> -- two two
#> -- one
#> -- one one
