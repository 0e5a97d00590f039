# In a long list, equal keys end up where CMake puts them on Linux.
foreach(i RANGE 24)
  math(EXPR key "${i} * 7 % 3")
  list(APPEND a ${i}/${key})
endforeach()
list(SORT a COMPARE FILE_BASENAME)
list(TRANSFORM a REPLACE "/." "")
message(STATUS "a=<${a}>")
#> -- a=<12;24;21;18;15;0;9;6;3;16;1;22;19;7;4;13;10;14;17;5;11;20;2;23;8>
