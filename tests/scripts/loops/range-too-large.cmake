foreach(i RANGE 3000000000)
endforeach()

#! CMake Error at range-too-large.cmake:1 (foreach):
#? outside the limit of a range
#status 1
