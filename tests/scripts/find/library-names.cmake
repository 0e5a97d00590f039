# Prefixes and suffixes are tried in their order, and a whole file name as it is.
file(MAKE_DIRECTORY lib)
file(TOUCH lib/libz.a lib/libz.so lib/z.lib lib/libv.so.1.9 lib/libv.so.1.10)
function(show)
  find_library(found ${ARGN} PATHS lib NO_DEFAULT_PATH NO_CACHE)
  message(STATUS "${found}")
endfunction()
show(z)
show(libz.a)
show(libv.so.1.9)
show(v)
set_property(GLOBAL PROPERTY FIND_LIBRARY_USE_OPENBSD_VERSIONING ON)
show(v)
set(CMAKE_FIND_LIBRARY_SUFFIXES .lib .a .so)
show(z)
set(CMAKE_FIND_LIBRARY_PREFIXES ";lib")
show(z)

#> -- <dir>/lib/libz.so
#> -- <dir>/lib/libz.a
#> -- <dir>/lib/libv.so.1.9
#> -- found-NOTFOUND
#> -- <dir>/lib/libv.so.1.10
#> -- <dir>/lib/libz.a
#> -- <dir>/lib/z.lib
