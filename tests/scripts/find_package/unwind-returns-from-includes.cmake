# After a failed UNWIND_INCLUDE, each include() that finishes returns from its caller too.
file(WRITE ThingConfig.cmake [[
  include("${CMAKE_CURRENT_LIST_DIR}/parts.cmake")
  message(STATUS "not reached")
]])
file(WRITE parts.cmake "find_package(Part QUIET UNWIND_INCLUDE)\nset(Thing_FOUND FALSE)")
find_package(Thing QUIET PATHS .)
message(STATUS "${Thing_FOUND}")

#> -- 0
