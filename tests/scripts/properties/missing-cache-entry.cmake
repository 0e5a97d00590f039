set_property(CACHE nothing PROPERTY VALUE 1)

#! CMake Error at missing-cache-entry.cmake:1 (set_property):
#? there is no cache variable "nothing"
#status 1
