set(CMAKE_DISABLE_FIND_PACKAGE_Thing ON)
find_package(Thing)
message(STATUS "[${Thing_FOUND}]")
find_package(Thing REQUIRED)
#! (find_package):
#? disables it

#> -- []
#status 1
