foreach(scope "" DIRECTORY GLOBAL)
  file(WRITE guarded${scope}.cmake "include_guard(${scope})\nmessage(STATUS \"ran <${scope}>\")")
  foreach(twice 1 2)
    block()
      include(guarded${scope}.cmake)
    endblock()
  endforeach()
endforeach()

#> -- ran <>
#> -- ran <>
#> -- ran <DIRECTORY>
#> -- ran <GLOBAL>
