cmake_language(DEFER CALL message a)

#! CMake Error at defer.cmake:1 (cmake_language):
#? DEFER needs a project
#status 1
