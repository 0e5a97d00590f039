# CMP0077 and CMP0126 decide whether option() and set(CACHE) discard a normal variable of the same name.
cmake_minimum_required(VERSION 4.3)
foreach(mode OLD NEW)
  cmake_policy(SET CMP0077 ${mode})
  cmake_policy(SET CMP0126 ${mode})
  set(opt_${mode} ON)
  option(opt_${mode} "help" OFF)
  set(str_${mode} normal)
  set(str_${mode} cached CACHE STRING "help")
  message(STATUS "${mode}: option=<${opt_${mode}}> cache=<$CACHE{opt_${mode}}> string=<${str_${mode}}> cache=<$CACHE{str_${mode}}>")
endforeach()
set(v first CACHE STRING "")
set(v second CACHE STRING "")
message(STATUS "without FORCE: ${v}")
set(v third CACHE INTERNAL "")
message(STATUS "INTERNAL: ${v}")
set(v "")
message(STATUS "set to empty: <${v}>")
set(v)
message(STATUS "set with no value: <${v}>")
unset(v CACHE)
if(DEFINED v)
  message(STATUS [[true:  DEFINED v]])
else()
  message(STATUS [[false: DEFINED v]])
endif()

#> -- OLD: option=<OFF> cache=<OFF> string=<cached> cache=<cached>
#> -- NEW: option=<ON> cache=<> string=<normal> cache=<cached>
#> -- without FORCE: first
#> -- INTERNAL: third
#> -- set to empty: <>
#> -- set with no value: <third>
#> -- false: DEFINED v
#! CMake Deprecation Warning at cache-versus-normal-variables.cmake:4 (cmake_policy):
#! CMake Deprecation Warning at cache-versus-normal-variables.cmake:5 (cmake_policy):
