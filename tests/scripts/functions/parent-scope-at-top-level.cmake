set(a 1 PARENT_SCOPE)
message(STATUS "<${a}>")

#> -- <>
#! CMake Warning (dev) at parent-scope-at-top-level.cmake:1 (set):
#? this is the outermost one
#! This warning is for project developers.  Use -Wno-dev to suppress it.
