# Only DEC, or no direction at all, puts the highest version first.
foreach(version 1 2)
  file(WRITE prefix/A-${version}/AConfig.cmake "message(STATUS ${version})")
endforeach()
foreach(CMAKE_FIND_PACKAGE_SORT_DIRECTION DEC DESCENDING "")
  unset(A_DIR CACHE)
  find_package(A PATHS ${CMAKE_CURRENT_BINARY_DIR}/prefix NO_DEFAULT_PATH)
endforeach()
#> -- 2
#> -- 1
#> -- 1
