if(a)
else()
elseif(b)
endif()

#! CMake Error at branch-after-else.cmake:3 (elseif):
#? comes after the else() on line 2
#! CMake Error:
#status 1
