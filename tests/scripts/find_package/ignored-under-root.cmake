# A prefix can be ignored by its own name or by the name that it has under a root.
file(WRITE root/p/ThingConfig.cmake "")
set(CMAKE_FIND_ROOT_PATH "${CMAKE_CURRENT_BINARY_DIR}/root")
foreach(CMAKE_IGNORE_PREFIX_PATH /p "${CMAKE_FIND_ROOT_PATH}/p" root/p)
  find_package(Thing QUIET PATHS /p)
  message(STATUS "${Thing_FOUND}")
endforeach()

#> -- 0
#> -- 0
#> -- 1
