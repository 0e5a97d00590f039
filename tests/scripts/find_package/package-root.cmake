# <Package>_ROOT serves every search that a package's files make, if the policies allow.
file(WRITE FindThing.cmake [[
  find_file(header x.h NO_CACHE)
  message(STATUS "${header}")
  unset(header)
]])
foreach(place exact upper environment)
  file(WRITE ${place}/include/x.h "")
endforeach()
set(CMAKE_MODULE_PATH "${CMAKE_CURRENT_BINARY_DIR}")
set(Thing_ROOT exact)
set(THING_ROOT upper)
set(ENV{Thing_ROOT} "none:environment")
find_package(Thing)
#! CMP0074
cmake_policy(SET CMP0074 NEW)
find_package(Thing)
#! CMP0144
cmake_policy(SET CMP0144 NEW)
unset(Thing_ROOT)
find_package(Thing)
unset(THING_ROOT)
find_package(Thing)

#> -- header-NOTFOUND
#> -- exact/include/x.h
#> -- upper/include/x.h
#> -- <dir>/environment/include/x.h
