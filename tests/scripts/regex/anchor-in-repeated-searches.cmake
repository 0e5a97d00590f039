# Until CMP0186 is NEW, ^ matches again where each match ended.
macro(search)
  set(list aab ba)
  string(REGEX REPLACE "^a" "x" replaced "aaba")
  string(REGEX MATCHALL "^a" all "aaba")
  list(TRANSFORM list REPLACE "^a" "x")
endmacro()
search()
message(STATUS "replaced=<${replaced}> all=<${all}> list=<${list}>")
#> -- replaced=<xxba> all=<a;a> list=<xxb;ba>
cmake_policy(SET CMP0186 NEW)
search()
message(STATUS "replaced=<${replaced}> all=<${all}> list=<${list}>")
#> -- replaced=<xxba> all=<a;a> list=<xxb;ba>
