# How loudly a missing package is reported depends on the request.
find_package(Thing QUIET)
find_package(Thing CONFIG)
find_package(Thing OPTIONAL)
find_package(Thing EXACT)
#! CMake Warning (dev) at
#? EXACT has no effect without a version
#! CMake Warning at
#? "ThingConfig.cmake" or "thing-config.cmake"
set(CMAKE_FIND_PACKAGE_WARN_NO_MODULE ON)
find_package(Thing QUIET)
#! CMAKE_FIND_PACKAGE_WARN_NO_MODULE
message(STATUS "${Thing_FOUND} ${Thing_DIR}")

#> -- Could NOT find Thing (missing: Thing_DIR)
#> -- Could NOT find Thing (missing: Thing_DIR)
#> -- 0 Thing_DIR-NOTFOUND
