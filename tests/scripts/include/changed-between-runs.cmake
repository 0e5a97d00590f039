foreach(word one two one)
  file(WRITE generated.cmake "message(STATUS ${word})")
  include(generated.cmake)
endforeach()

#> -- one
#> -- two
#> -- one
