foreach(i RANGE 1 3 -1)
endforeach()

#! CMake Error at range-in-wrong-direction.cmake:1 (foreach):
#? never get from 1 to 3
#status 1
