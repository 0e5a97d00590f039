cmake_language(CALL if 1)

#! CMake Error at call-of-block.cmake:1 (cmake_language):
#? part of a block
#status 1
