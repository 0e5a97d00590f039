# Of several versions side by side, the highest comes first unless a variable says otherwise.
foreach(version 1.9 1.10 1.2)
  file(WRITE thing-${version}/ThingConfig.cmake "")
endforeach()
function(show)
  unset(Thing_DIR CACHE)
  find_package(Thing PATHS . NO_DEFAULT_PATH)
  message(STATUS "${Thing_DIR}")
endfunction()
show()
set(CMAKE_FIND_PACKAGE_SORT_DIRECTION ASC)
show()
set(CMAKE_FIND_PACKAGE_SORT_ORDER NAME)
show()

#> -- <dir>/thing-1.10
#> -- <dir>/thing-1.2
#> -- <dir>/thing-1.10
