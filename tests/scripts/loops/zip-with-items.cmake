foreach(a IN ITEMS x ZIP_LISTS y)
endforeach()

#! CMake Error at zip-with-items.cmake:1 (foreach):
#? ZIP_LISTS cannot be combined
#status 1
