cmake_language(eval CODE "")

#! CMake Error at misspelt-sub-command.cmake:1 (cmake_language):
#? did you mean EVAL?
#status 1
