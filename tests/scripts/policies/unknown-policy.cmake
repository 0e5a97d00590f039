cmake_policy(SET CMP9999 NEW)

#! CMake Error at unknown-policy.cmake:1 (cmake_policy):
#? if(POLICY <id>)
#status 1
