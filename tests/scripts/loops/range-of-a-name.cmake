set(n 3)
foreach(i RANGE n)
endforeach()

#! CMake Error at range-of-a-name.cmake:2 (foreach):
#? write ${name}
#status 1
