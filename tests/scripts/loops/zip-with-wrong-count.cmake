foreach(a b IN ZIP_LISTS x)
endforeach()

#! CMake Error at zip-with-wrong-count.cmake:1 (foreach):
#? 2 loop variables for 1 list
#status 1
