file(WRITE FindThing.cmake [[
  include(FindPackageHandleStandardArgs)
  set(Thing_a_FOUND TRUE)
  find_package_handle_standard_args(Thing HANDLE_COMPONENTS REASON_FAILURE_MESSAGE "no b")
]])
set(CMAKE_MODULE_PATH "${CMAKE_CURRENT_BINARY_DIR}")
find_package(Thing COMPONENTS a OPTIONAL_COMPONENTS b)
find_package(Thing REQUIRED a b)
#! Could NOT find Thing (missing: b)
#! Reason given by package: no b

#> -- Found Thing:   found components: a missing components: b
#status 1
