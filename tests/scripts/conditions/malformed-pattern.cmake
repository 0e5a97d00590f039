if(a MATCHES "(")
endif()

#! CMake Error at malformed-pattern.cmake:1 (if):
#? the regular expression "(" is malformed
#status 1
