# Policies newer than 3.5 start unset in a script, and a policy version below 3.5 is refused; ends in an error.
foreach(id CMP0012 CMP0054 CMP0057 CMP0065 CMP0066 CMP0124 CMP0174)
  cmake_policy(GET ${id} state)
  message(STATUS "bare script: ${id}=<${state}>")
endforeach()
if(DEFINED id)
  message(STATUS [[true:  DEFINED id]])
else()
  message(STATUS [[false: DEFINED id]])
endif()
set(pool a b)
if("a" IN_LIST pool)
  message(STATUS [[true:  "a" IN_LIST pool]])
else()
  message(STATUS [[false: "a" IN_LIST pool]])
endif()
cmake_minimum_required(VERSION 2.8...3.25)
cmake_policy(GET CMP0140 early)
cmake_policy(GET CMP0174 late)
message(STATUS "range: minimum=${CMAKE_MINIMUM_REQUIRED_VERSION} CMP0140=<${early}> CMP0174=<${late}>")
set(CMAKE_POLICY_VERSION_MINIMUM 3.21)
cmake_minimum_required(VERSION 3.0)
cmake_policy(GET CMP0124 early)
cmake_policy(GET CMP0140 late)
message(STATUS "lifted: CMP0124=<${early}> CMP0140=<${late}>")
unset(CMAKE_POLICY_VERSION_MINIMUM)
cmake_minimum_required(VERSION 3.0)
message(STATUS "not reached")

#> -- bare script: CMP0012=<NEW>
#> -- bare script: CMP0054=<NEW>
#> -- bare script: CMP0057=<NEW>
#> -- bare script: CMP0065=<NEW>
#> -- bare script: CMP0066=<>
#> -- bare script: CMP0124=<>
#> -- bare script: CMP0174=<>
#> -- true:  DEFINED id
#> -- true:  "a" IN_LIST pool
#> -- range: minimum=2.8 CMP0140=<NEW> CMP0174=<>
#> -- lifted: CMP0124=<NEW> CMP0140=<>
#! CMake Error at policy-version-floor.cmake:27 (cmake_minimum_required):
#status 1
