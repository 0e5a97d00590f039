cmake_policy(VERSION 3.20...3.10)

#! CMake Error at backward-range.cmake:1 (cmake_policy):
#? runs backwards
#status 1
