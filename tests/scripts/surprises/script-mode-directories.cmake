# In script mode the source directories are the working directory, and CMAKE_CURRENT_LIST_DIR follows the caller.
cmake_minimum_required(VERSION 4.3)
file(WRITE lib/util.cmake [[
function(where label)
  foreach(name CMAKE_CURRENT_SOURCE_DIR CMAKE_CURRENT_LIST_DIR CMAKE_CURRENT_FUNCTION_LIST_DIR)
    string(REPLACE "${CMAKE_BINARY_DIR}" "<cwd>" shown "${${name}}")
    message(STATUS "${label}: ${name}=${shown}")
  endforeach()
endfunction()
where(from-lib)
]])
file(WRITE app/main.cmake [[
where(from-app)
include(sibling.cmake OPTIONAL RESULT_VARIABLE found)
message(STATUS "relative include of a sibling: ${found}")
]])
file(WRITE app/sibling.cmake "")
include(lib/util.cmake)
include(app/main.cmake)
if(CMAKE_SOURCE_DIR STREQUAL CMAKE_BINARY_DIR)
  message(STATUS [[true:  CMAKE_SOURCE_DIR STREQUAL CMAKE_BINARY_DIR]])
else()
  message(STATUS [[false: CMAKE_SOURCE_DIR STREQUAL CMAKE_BINARY_DIR]])
endif()
if(CMAKE_SCRIPT_MODE_FILE STREQUAL CMAKE_CURRENT_LIST_FILE)
  message(STATUS [[true:  CMAKE_SCRIPT_MODE_FILE STREQUAL CMAKE_CURRENT_LIST_FILE]])
else()
  message(STATUS [[false: CMAKE_SCRIPT_MODE_FILE STREQUAL CMAKE_CURRENT_LIST_FILE]])
endif()
if(DEFINED PROJECT_SOURCE_DIR)
  message(STATUS [[true:  DEFINED PROJECT_SOURCE_DIR]])
else()
  message(STATUS [[false: DEFINED PROJECT_SOURCE_DIR]])
endif()
if(DEFINED CMAKE_SYSTEM_NAME)
  message(STATUS [[true:  DEFINED CMAKE_SYSTEM_NAME]])
else()
  message(STATUS [[false: DEFINED CMAKE_SYSTEM_NAME]])
endif()
if(DEFINED CMAKE_HOST_SYSTEM_NAME)
  message(STATUS [[true:  DEFINED CMAKE_HOST_SYSTEM_NAME]])
else()
  message(STATUS [[false: DEFINED CMAKE_HOST_SYSTEM_NAME]])
endif()
if(DEFINED CMAKE_SIZEOF_VOID_P)
  message(STATUS [[true:  DEFINED CMAKE_SIZEOF_VOID_P]])
else()
  message(STATUS [[false: DEFINED CMAKE_SIZEOF_VOID_P]])
endif()

#> -- from-lib: CMAKE_CURRENT_SOURCE_DIR=<cwd>
#> -- from-lib: CMAKE_CURRENT_LIST_DIR=<cwd>/lib
#> -- from-lib: CMAKE_CURRENT_FUNCTION_LIST_DIR=<cwd>/lib
#> -- from-app: CMAKE_CURRENT_SOURCE_DIR=<cwd>
#> -- from-app: CMAKE_CURRENT_LIST_DIR=<cwd>/app
#> -- from-app: CMAKE_CURRENT_FUNCTION_LIST_DIR=<cwd>/lib
#> -- relative include of a sibling: NOTFOUND
#> -- true:  CMAKE_SOURCE_DIR STREQUAL CMAKE_BINARY_DIR
#> -- true:  CMAKE_SCRIPT_MODE_FILE STREQUAL CMAKE_CURRENT_LIST_FILE
#> -- false: DEFINED PROJECT_SOURCE_DIR
#> -- false: DEFINED CMAKE_SYSTEM_NAME
#> -- true:  DEFINED CMAKE_HOST_SYSTEM_NAME
#> -- false: DEFINED CMAKE_SIZEOF_VOID_P
