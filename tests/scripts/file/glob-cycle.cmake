file(WRITE t/a)
file(CREATE_LINK . t/again SYMBOLIC)
file(GLOB_RECURSE found FOLLOW_SYMLINKS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} t/*)
#! CMake Warning (dev) at glob-cycle.cmake:3 (file):
#? leads round in a cycle
message(STATUS "${found}")
#> -- t/a;t/again/a
