set_property(GLOBAL name value)

#! CMake Error at missing-keyword.cmake:1 (set_property):
#? PROPERTY and the name of a property are missing
#status 1
