# RANGE includes its stop value and counts down when stop is below start; ends in an error.
cmake_minimum_required(VERSION 4.3)
foreach(spec "3" "0" "-1" "0;-1" "2;2" "4;1" "0;7;3" "6;0;-4" "1;3;0")
  set(seen "")
  foreach(i RANGE ${spec})
    string(APPEND seen " ${i}")
  endforeach()
  message(STATUS "RANGE ${spec}:${seen}")
endforeach()
set(i before)
foreach(i RANGE 1)
endforeach()
message(STATUS "loop variable afterwards: <${i}>")
set(pets cat dog)
list(LENGTH pets n)
foreach(i RANGE ${n})
  list(GET pets ${i} pet)
  message(STATUS "${i}: ${pet}")
endforeach()
message(STATUS "not reached")

#> -- RANGE 3: 0 1 2 3
#> -- RANGE 0: 0
#> -- RANGE -1: 0 -1
#> -- RANGE 0;-1: 0 -1
#> -- RANGE 2;2: 2
#> -- RANGE 4;1: 4 3 2 1
#> -- RANGE 0;7;3: 0 3 6
#> -- RANGE 6;0;-4: 6 2
#> -- RANGE 1;3;0: 1 2 3
#> -- loop variable afterwards: <before>
#> -- 0: cat
#> -- 1: dog
#! CMake Error at foreach-range-inclusive.cmake:17 (list):
#status 1
