foreach(path // /// //a//)
  file(TO_CMAKE_PATH ${path} converted)
  message(STATUS ${converted})
endforeach()
#> -- //
#> -- /
#> -- //a
