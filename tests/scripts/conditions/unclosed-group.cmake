set(open "(")
if(${open} 1)
endif()

#! CMake Error at unclosed-group.cmake:2 (if):
#? a parenthesis in the condition is never closed
#status 1
