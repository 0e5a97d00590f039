message(STATUS "a""b")

#> -- ab
#! CMake Warning (dev) at missing-space-warns.cmake:1:
#? follows a quoted argument with no space
#! This warning is for project developers.  Use -Wno-dev to suppress it.
