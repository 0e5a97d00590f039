macro(m)
  cmake_parse_arguments(PARSE_ARGV 0 arg "" "" "")
endmacro()
m(a)

#! CMake Error at parse-argv-in-macro.cmake:2 (cmake_parse_arguments):
#? use the other form and pass ${ARGN}
#! Call Stack (most recent call first):
#!   parse-argv-in-macro.cmake:4 (m)
#status 1
