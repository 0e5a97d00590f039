get_property(x TARGET app PROPERTY NAME)

#! CMake Error at target.cmake:1 (get_property):
#? there is no target "app"
#status 1
