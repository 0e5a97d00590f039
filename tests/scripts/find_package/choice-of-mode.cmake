# A module comes first and passes its request on, unless a variable prefers or forces a config file.
file(WRITE FindThing.cmake "message(STATUS module)\nfind_package(Thing CONFIG)")
file(WRITE p/ThingConfig.cmake [[message(STATUS "config ${Thing_FIND_VERSION} ${Thing_FIND_COMPONENTS}")]])
file(WRITE p/ThingConfigVersion.cmake "set(PACKAGE_VERSION_COMPATIBLE TRUE)")
file(WRITE redirects/thing-config.cmake "message(STATUS redirected)")
set(CMAKE_MODULE_PATH "${CMAKE_CURRENT_BINARY_DIR}")
set(CMAKE_PREFIX_PATH p)
find_package(Thing 2 COMPONENTS a b)
set(CMAKE_FIND_PACKAGE_PREFER_CONFIG ON)
find_package(Thing 3 COMPONENTS c)
set(CMAKE_FIND_PACKAGE_REDIRECTS_DIR "${CMAKE_CURRENT_BINARY_DIR}/redirects")
find_package(Thing MODULE)

#> -- module
#> -- config 2 a;b
#> -- config 3 c
#> -- redirected
