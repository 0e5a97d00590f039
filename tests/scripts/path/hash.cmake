foreach(path a/long-file-name.txt a//x/../long-file-name.txt a/ "")
  cmake_path(HASH path hash)
  message(STATUS "${hash}")
endforeach()
#> -- 40a175ba475dc6e1
#> -- 40a175ba475dc6e1
#> -- ff441a76e26ca1d4
#> -- 0
