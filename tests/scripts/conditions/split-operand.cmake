set(flags -a -b)
if(${flags} STREQUAL "")
endif()

#! CMake Error at split-operand.cmake:2 (if):
#? note: ${flags} split into 2 arguments, because "flags" is a list
#status 1
