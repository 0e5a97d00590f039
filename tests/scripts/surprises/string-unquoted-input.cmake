# Unquoted input to string() loses its semicolons and vanishes when empty; ends in an error.
cmake_minimum_required(VERSION 4.3)
set(parts "a-1;b-2")
string(REPLACE "-" "+" bare ${parts})
string(REPLACE "-" "+" quoted "${parts}")
message(STATUS "REPLACE bare=<${bare}> quoted=<${quoted}>")
string(REPLACE ";" " " bare ${parts})
string(REGEX MATCH "1b" across ${parts})
message(STATUS "no semicolon left=<${bare}> match across=<${across}>")
string(REPLACE "" "x" same "abc")
message(STATUS "empty needle=<${same}>")
message(STATUS "message joins too: " ${parts})
set(flags "")
string(REPLACE "-" "+" quoted "${flags}")
message(STATUS "empty quoted=<${quoted}>")
string(REPLACE "-" "+" bare ${flags})
message(STATUS "not reached")

#> -- REPLACE bare=<a+1b+2> quoted=<a+1;b+2>
#> -- no semicolon left=<a-1b-2> match across=<1b>
#> -- empty needle=<abc>
#> -- message joins too: a-1b-2
#> -- empty quoted=<>
#! CMake Error at string-unquoted-input.cmake:16 (string):
#status 1
