# A find module sees the request in variables, which are gone afterwards.
file(WRITE FindThing.cmake [[
  get_cmake_property(names VARIABLES)
  list(FILTER names INCLUDE REGEX "^Thing_FIND_(${wanted})$")
  set(line "${CMAKE_FIND_PACKAGE_NAME}:")
  foreach(name IN LISTS names)
    string(REPLACE Thing_FIND_ "" short ${name})
    string(APPEND line " ${short}=${${name}}")
  endforeach()
  message(STATUS "${line}")
  set(THING_FOUND TRUE)
]])
set(CMAKE_MODULE_PATH "${CMAKE_CURRENT_BINARY_DIR}")
set(wanted "[^V].*")
find_package(Thing QUIET REQUIRED a OPTIONAL_COMPONENTS b REGISTRY_VIEW 64 GLOBAL)
set(wanted "VERSION(|_M[A-Z]*R|_COUNT|_EXACT)")
find_package(Thing 1.02 EXACT)
set(wanted "VERSION_(RANGE.*|MIN|MAX|MAX_COUNT)")
set(Thing_FIND_VERSION mine)
find_package(Thing 1...<2.5)
message(STATUS "${Thing_FIND_VERSION} [${Thing_FIND_MODULE}${Thing_FIND_REQUIRED_a}]")
find_package(Other QUIET)
get_property(found GLOBAL PROPERTY PACKAGES_FOUND)
get_property(missing GLOBAL PROPERTY PACKAGES_NOT_FOUND)
message(STATUS "${found} ${missing}")

#> -- Thing: COMPONENTS=a;b MODULE=1 QUIETLY=1 REGISTRY_VIEW=64 REQUIRED=1 REQUIRED_a=1 REQUIRED_b=0
#> -- Thing: VERSION=1.02 VERSION_COUNT=2 VERSION_EXACT=1 VERSION_MAJOR=1 VERSION_MINOR=2
#> -- Thing: VERSION_MAX=2.5 VERSION_MAX_COUNT=2 VERSION_MIN=1 VERSION_RANGE=1...<2.5 VERSION_RANGE_MAX=EXCLUDE VERSION_RANGE_MIN=INCLUDE
#> -- mine []
#> -- Thing Other
