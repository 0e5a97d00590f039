#cmk-only CMake has its modules with it
include(ExternalProject)

#! CMake Error at module-without-cmake.cmake:2 (include):
#? CMK_CMAKE_ROOT
#status 1
