if(0)
elseif(${a;b})
endif()
#! CMake Error in
#? 2 | elseif(${a;b})
#! malformed-reference.cmake:2 (elseif):
#status 1
