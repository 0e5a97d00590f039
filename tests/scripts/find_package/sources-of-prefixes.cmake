# Prefixes also come from the environment, from PATH and from the user's package registry.
set(here "${CMAKE_CURRENT_BINARY_DIR}")
foreach(place direct tools registered)
  file(WRITE ${place}/other.cmake "")
endforeach()
file(WRITE home/.cmake/packages/Thing/entry "${here}/registered\n")
file(CREATE_LINK registered link SYMBOLIC)
set(ENV{Thing_DIR} direct)
set(ENV{PATH} "${here}/tools/bin")
set(ENV{HOME} "${here}/home")
function(show)
  unset(Thing_DIR CACHE)
  find_package(Thing QUIET CONFIGS other.cmake ${ARGN})
  message(STATUS "${Thing_DIR}")
endfunction()
show()
set(CMAKE_IGNORE_PREFIX_PATH "${here}/direct")
show()
set(CMAKE_IGNORE_PATH "${here}/tools")
show()
show(NO_CMAKE_PACKAGE_REGISTRY)
set(CMAKE_FIND_USE_PACKAGE_REGISTRY OFF)
show(PATHS link)
set(CMAKE_FIND_PACKAGE_RESOLVE_SYMLINKS ON)
show(PATHS link)

#> -- <dir>/direct
#> -- <dir>/tools
#> -- <dir>/registered
#> -- Thing_DIR-NOTFOUND
#> -- <dir>/link
#> -- <dir>/registered
