cmake_minimum_required(VERSION three)

#! CMake Error at not-a-version.cmake:1 (cmake_minimum_required):
#? "three" is not a version
#status 1
