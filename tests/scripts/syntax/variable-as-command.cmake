${command}(a)

#! CMake Error at variable-as-command.cmake:1:
#? cmake_language(CALL
#! CMake Error:
#status 1
