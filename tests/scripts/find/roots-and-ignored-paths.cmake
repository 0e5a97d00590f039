# Roots move the whole search; ignored directories and prefixes are left out of it.
set(here "${CMAKE_CURRENT_BINARY_DIR}")
file(WRITE p/include/x.h "")
file(WRITE q/include/x.h "")
file(WRITE root/opt/x.h "")
function(show)
  find_path(found x.h ${ARGN} NO_CACHE)
  message(STATUS "${found}")
endfunction()
set(CMAKE_FIND_ROOT_PATH "${here}/root")
show(PATHS p/include /opt)
show(PATHS p/include /opt NO_CMAKE_FIND_ROOT_PATH)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
show(PATHS p/include)
show(PATHS p/include CMAKE_FIND_ROOT_PATH_BOTH)
set(CMAKE_STAGING_PREFIX "${here}/p")
show(PATHS p/include)
unset(CMAKE_FIND_ROOT_PATH)
set(CMAKE_PREFIX_PATH "${here}/p" "${here}/q")
set(CMAKE_IGNORE_PATH "${here}/p/include/")
show()
set(CMAKE_IGNORE_PREFIX_PATH "${here}/q")
show()

#> -- <dir>/root/opt/
#> -- <dir>/p/include/
#> -- found-NOTFOUND
#> -- <dir>/p/include/
#> -- <dir>/p/include/
#> -- <dir>/q/include/
#> -- found-NOTFOUND
