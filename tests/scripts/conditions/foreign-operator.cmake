if(a == b)
endif()

#! CMake Error at foreign-operator.cmake:1 (if):
#? did you mean STREQUAL or EQUAL?
#status 1
