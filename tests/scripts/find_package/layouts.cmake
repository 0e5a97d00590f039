# The places under a prefix, in order of preference.
set(places . CMake Thing-1 Thing-1/cmake Thing-1/cmake/thing lib/cmake/Thing share/cmake/Thing
  lib/arch/thing lib/thing/cmake thing/lib/cmake/thing thing/share/thing thing/lib/thing/cmake
  lib/thing/extra Thing.framework/Versions/A/Resources Thing.app/Contents/Resources/CMake)
foreach(place IN LISTS places)
  file(WRITE p/${place}/thing-config.cmake "")
endforeach()
set(CMAKE_LIBRARY_ARCHITECTURE arch)
set(CMAKE_FIND_FRAMEWORK LAST)
set(CMAKE_FIND_APPBUNDLE LAST)
foreach(place IN LISTS places)
  find_package(Thing PATHS p PATH_SUFFIXES extra NO_DEFAULT_PATH)
  message(STATUS "${Thing_DIR}")
  file(REMOVE "${Thing_CONFIG}")
endforeach()

#> -- <dir>/p
#> -- <dir>/p/CMake
#> -- <dir>/p/Thing-1
#> -- <dir>/p/Thing-1/cmake
#> -- <dir>/p/Thing-1/cmake/thing
#> -- <dir>/p/lib/cmake/Thing
#> -- <dir>/p/share/cmake/Thing
#> -- <dir>/p/lib/arch/thing
#> -- <dir>/p/lib/thing/extra
#> -- <dir>/p/lib/thing/cmake
#> -- <dir>/p/thing/lib/cmake/thing
#> -- <dir>/p/thing/share/thing
#> -- <dir>/p/thing/lib/thing/cmake
#> -- <dir>/p/Thing.framework/Versions/A/Resources
#> -- <dir>/p/Thing.app/Contents/Resources/CMake
