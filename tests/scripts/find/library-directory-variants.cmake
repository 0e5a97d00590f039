# Directories such as lib64 come first on a platform that has them.
foreach(folder lib lib64 lib/32 libx)
  file(WRITE p/${folder}/libz.a "")
endforeach()
set(CMAKE_PREFIX_PATH p)
function(show)
  find_library(found z NO_CACHE)
  message(STATUS "${found}")
endfunction()
set_property(GLOBAL PROPERTY FIND_LIBRARY_USE_LIB64_PATHS ON)
set_property(GLOBAL PROPERTY FIND_LIBRARY_USE_LIB32_PATHS ON)
show()
set(CMAKE_SIZEOF_VOID_P 8)
show()
set(CMAKE_SIZEOF_VOID_P 4)
show()
set(CMAKE_FIND_LIBRARY_CUSTOM_LIB_SUFFIX x)
show()

#> -- <dir>/p/lib/libz.a
#> -- <dir>/p/lib64/libz.a
#> -- <dir>/p/lib/32/libz.a
#> -- <dir>/p/libx/libz.a
