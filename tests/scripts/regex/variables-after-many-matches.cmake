# The last match is stored, and groups that only earlier ones filled are empty.
string(REGEX REPLACE "(a)|(b)|(c)|(d)" "" out "cab")
message(STATUS "CMAKE_MATCH_0=<${CMAKE_MATCH_0}> CMAKE_MATCH_2=<${CMAKE_MATCH_2}> CMAKE_MATCH_COUNT=<${CMAKE_MATCH_COUNT}>")
#> -- CMAKE_MATCH_0=<b> CMAKE_MATCH_2=<b> CMAKE_MATCH_COUNT=<2>
foreach(n RANGE 4)
  if(DEFINED CMAKE_MATCH_${n})
    list(APPEND defined ${n})
  endif()
endforeach()
message(STATUS "defined=<${defined}>")
#> -- defined=<0;1;2;3>
