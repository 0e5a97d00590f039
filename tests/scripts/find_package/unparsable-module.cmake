# The search goes on as if there were no module.
set(CMAKE_MODULE_PATH ${CMAKE_CURRENT_BINARY_DIR})
file(WRITE FindA.cmake "name(")
file(WRITE AConfig.cmake "")
find_package(A QUIET)
message(STATUS "${A_FOUND}")
set(A_DIR ${CMAKE_CURRENT_BINARY_DIR})
find_package(A QUIET)
message(STATUS "${A_FOUND}")
#! CMake Error at FindA.cmake:1:
#> -- 0
#> -- 1
#status 1
