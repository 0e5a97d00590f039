cmake_minimum_required(VERSION 2.8)

#! CMake Error at version-too-old.cmake:1 (cmake_minimum_required):
#? -DCMAKE_POLICY_VERSION_MINIMUM=3.5
#status 1
