#flags -Dgiven=relative/dir -Dtyped:BOOL=1
set(given default CACHE PATH "")
set(typed 0 CACHE BOOL "")
set(forced 1 CACHE STRING "")
set(forced 2 CACHE STRING "" FORCE)
set(CACHE{modern} TYPE PATH HELP "a" "b" VALUE "x//y/")
set(CACHE{modern} FORCE VALUE "z/")
get_property(help CACHE modern PROPERTY HELPSTRING)
message(STATUS "${given} ${typed} ${forced} ${modern} ${help}")
unset(forced CACHE)
unset(CACHE{modern})
set(odd 1 CACHE NUMBER "")
message(STATUS "<${forced}${modern}>")
set(a b CACHE STRING)

#> -- <dir>/relative/dir 1 2 z ab
#> -- <>
#! CMake Warning (dev) at cache.cmake:12 (set):
#? "NUMBER" is not a type of cache entry
#! This warning is for project developers.  Use -Wno-dev to suppress it.
#! CMake Error at cache.cmake:14 (set):
#status 1
