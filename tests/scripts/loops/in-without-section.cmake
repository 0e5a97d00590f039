foreach(i IN a b)
endforeach()

#! CMake Error at in-without-section.cmake:1 (foreach):
#? IN must be followed by LISTS, ITEMS or ZIP_LISTS
#status 1
