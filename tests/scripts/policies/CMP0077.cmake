set(a mine)
option(a "" ON)
cmake_policy(SET CMP0077 NEW)
set(b mine)
option(b "" ON)
option(c "first" yes)
option(c "second" OFF)
get_property(help CACHE c PROPERTY HELPSTRING)
message(STATUS "${a} ${b} ${c} ${help}")

#> -- ON mine ON second
#! CMake Warning (dev) at CMP0077.cmake:2 (option):
#? option() discards the normal variable "a"
#! This warning is for project developers.  Use -Wno-dev to suppress it.
