if(0)
elseif(a STREQAL b)
endif()

#! CMake Error at misspelt-operator.cmake:2 (elseif):
#? did you mean STREQUAL?
#status 1
