file(WRITE lib/Greet.cmake [[
include_guard()
message(STATUS "${CMAKE_CURRENT_LIST_FILE} from ${CMAKE_PARENT_LIST_FILE}")
return()
message(STATUS "not reached")
]])
set(CMAKE_MODULE_PATH lib)
include(Greet RESULT_VARIABLE first)
include(lib/Greet.cmake)
include(Nothing OPTIONAL RESULT_VARIABLE second)
message(STATUS "${first} ${second} ${CMAKE_CURRENT_LIST_FILE}")
include(Gret)

#> -- <dir>/lib/Greet.cmake from <dir>/files-and-modules.cmake
#> -- <dir>/lib/Greet.cmake NOTFOUND <dir>/files-and-modules.cmake
#! CMake Error at files-and-modules.cmake:12 (include):
#? did you mean Greet?
#status 1
