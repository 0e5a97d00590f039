math(EXPR n "1 @ + 2")
message(STATUS ${n})

#> -- 3
#! CMake Warning (dev) at stray-character.cmake:1 (math):
#? the character "@"
#! This warning is for project developers.  Use -Wno-dev to suppress it.
