set(CMAKE_WARN_DEPRECATED OFF)
message(DEPRECATION "hidden")
set(CMAKE_ERROR_DEPRECATED ON)
message(DEPRECATION "stops")
message(STATUS "not reached")

#! CMake Deprecation Error at warnings-as-errors.cmake:4 (message):
#!   stops
#status 1
