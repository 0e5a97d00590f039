file(WRITE FindThing.cmake [[
  include(FindPackageHandleStandardArgs)
  find_package(Thing CONFIG QUIET PATHS p)
  find_package_handle_standard_args(Thing CONFIG_MODE)
]])
set(CMAKE_MODULE_PATH "${CMAKE_CURRENT_BINARY_DIR}")
find_package(Thing 1)
file(WRITE p/ThingConfig.cmake "")
find_package(Thing 1)
find_package(Thing)

#> -- Could NOT find Thing: found neither ThingConfig.cmake nor thing-config.cmake (Required is at least version "1")
#> -- Could NOT find Thing (Required is at least version "1"), checked the following files:
#>     <dir>/p/ThingConfig.cmake (version unknown)
#>
#> -- Found Thing: <dir>/p/ThingConfig.cmake
