set(name Ada)
if(${nmae} STREQUAL "Ada")
endif()

#! CMake Error at vanished-operand.cmake:2 (if):
#? STREQUAL lacks an operand
#? note: it received 2 arguments: "STREQUAL" "Ada"
#? note: ${nmae} vanished, because "nmae" is not defined (but "name" is)
#status 1
