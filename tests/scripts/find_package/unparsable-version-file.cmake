file(WRITE AConfig.cmake "")
file(WRITE AConfigVersion.cmake "name(")
find_package(A QUIET PATHS ${CMAKE_CURRENT_BINARY_DIR} NO_DEFAULT_PATH)
message(STATUS "${A_FOUND}")
#! CMake Error at AConfigVersion.cmake:1:
#> -- 0
#status 1
