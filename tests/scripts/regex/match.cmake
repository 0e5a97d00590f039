# The inputs are joined, and a failed match empties the variables.
string(REGEX MATCH "([a-z]+)(-)?([0-9]+)" found "1 ab" "c42 d5")
message(STATUS "found=<${found}> CMAKE_MATCH_1=<${CMAKE_MATCH_1}> CMAKE_MATCH_2=<${CMAKE_MATCH_2}> CMAKE_MATCH_3=<${CMAKE_MATCH_3}> CMAKE_MATCH_COUNT=<${CMAKE_MATCH_COUNT}>")
#> -- found=<abc42> CMAKE_MATCH_1=<abc> CMAKE_MATCH_2=<> CMAKE_MATCH_3=<42> CMAKE_MATCH_COUNT=<3>
string(REGEX MATCH "x" found "${CMAKE_MATCH_1}")
message(STATUS "found=<${found}> CMAKE_MATCH_0=<${CMAKE_MATCH_0}> CMAKE_MATCH_1=<${CMAKE_MATCH_1}> CMAKE_MATCH_COUNT=<${CMAKE_MATCH_COUNT}>")
#> -- found=<> CMAKE_MATCH_0=<> CMAKE_MATCH_1=<> CMAKE_MATCH_COUNT=<0>
