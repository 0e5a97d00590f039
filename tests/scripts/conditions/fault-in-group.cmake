if((a b) OR 1)
endif()

#! CMake Error at fault-in-group.cmake:1 (if):
#? there is no operator before "b"
#status 1
