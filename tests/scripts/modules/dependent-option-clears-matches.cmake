include(CMakeDependentOption)
cmake_dependent_option(FAST "Be fast" ON "READY" OFF)
message(STATUS "<${CMAKE_MATCH_0}> ${CMAKE_MATCH_COUNT}")
#> -- <> 0
