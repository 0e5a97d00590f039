file(WRITE FindThing.cmake [[
  include(FindPackageHandleStandardArgs)
  find_package_check_version(1.5 fits HANDLE_VERSION_RANGE RESULT_MESSAGE_VARIABLE why)
  message(STATUS "${fits} ${why}")
]])
set(CMAKE_MODULE_PATH "${CMAKE_CURRENT_BINARY_DIR}")
find_package(Thing)
find_package(Thing 1...2)
find_package(Thing 2)
find_package_check_version(1.5 fits)
#! CMake Error
#? no request to check against

#> -- TRUE (found version "1.5")
#> -- TRUE (found suitable version "1.5", required range is "1...2")
#> -- FALSE Found unsuitable version "1.5", but required is at least "2"
#status 1
