#cmk-only CMake follows the link and empties its target.
file(WRITE kept/f)
file(CREATE_LINK kept link SYMBOLIC)
file(REMOVE_RECURSE link/)
file(GLOB_RECURSE left RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} f link)
message(STATUS "${left}")
#> -- kept/f
