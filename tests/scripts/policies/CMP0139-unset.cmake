if(a PATH_EQUAL a)
endif()

#! CMake Warning (dev) at CMP0139-unset.cmake:1 (if):
#? PATH_EQUAL is taken for an ordinary word
#! This warning is for project developers.  Use -Wno-dev to suppress it.
#! CMake Error at CMP0139-unset.cmake:1 (if):
#status 1
