file(WRITE FindThing.cmake [[
  include(FindPackageHandleStandardArgs)
  find_package_handle_standard_args(Other "No other" PLACE)
  find_package_handle_standard_args(Part REQUIRED_VARS PLACE NAME_MISMATCHED FAIL_MESSAGE "No part")
  find_package_handle_standard_args(Thing DEFAULT_MSG PLACE)
]])
set(CMAKE_MODULE_PATH "${CMAKE_CURRENT_BINARY_DIR}")
find_package(Thing 1...2)
#! CMake Warning (dev)
#? find_package() was asked for Thing
#! CMake Warning (dev)
#? Only the lower end of 1...2

#> -- No other (missing: PLACE) 
#> -- No part (missing: PLACE) 
#> -- Could NOT find Thing (missing: PLACE) (Required is at least version "1")
