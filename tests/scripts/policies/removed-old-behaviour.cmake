cmake_policy(SET CMP0054 OLD)

#! CMake Error at removed-old-behaviour.cmake:1 (cmake_policy):
#? removed the OLD behaviour of CMP0054
#status 1
