function(count)
  message(STATUS "${ARGC}")
endfunction()
set(command COUNT)
set(list a b)
cmake_language(CALL ${command} "${list}" ${list} "")
cmake_language(CALL list GET list 5 x)

#> -- 4
#! CMake Error at call.cmake:7 (list):
#? "list"
#! Call Stack (most recent call first):
#!   call.cmake:7 (cmake_language)
#status 1
