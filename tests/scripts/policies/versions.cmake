set(CMAKE_POLICY_DEFAULT_CMP0210 OLD)
cmake_minimum_required(VERSION 3.10...3.31 FATAL_ERROR)
foreach(policy CMP0001 CMP0180 CMP0181 CMP0210)
  cmake_policy(GET ${policy} state)
  message(STATUS "${policy} <${state}>")
endforeach()
message(STATUS "${CMAKE_MINIMUM_REQUIRED_VERSION}")
cmake_minimum_required(VERSION 3.10...99.0 FUTURE_OPTION)
cmake_policy(PUSH)
cmake_policy(VERSION 2.6)
cmake_policy(POP)
cmake_policy(VERSION 3.9)
cmake_minimum_required(VERSION 99.0)

#> -- CMP0001 <NEW>
#> -- CMP0180 <NEW>
#> -- CMP0181 <>
#> -- CMP0210 <OLD>
#> -- 3.10
#! CMake Deprecation Warning at versions.cmake:12 (cmake_policy):
#? CMake will drop the behaviour of versions before 3.10
#! CMake Error at versions.cmake:13 (cmake_minimum_required):
#status 1
