# FILTER searches within each element and leaves CMAKE_MATCH_<n> alone.
set(a a.c b.h "" c.cc)
list(FILTER a EXCLUDE REGEX "\\.h$")
message(STATUS "a=<${a}>")
#> -- a=<a.c;;c.cc>
list(FILTER a INCLUDE REGEX "(c)")
message(STATUS "a=<${a}> CMAKE_MATCH_1=<${CMAKE_MATCH_1}>")
#> -- a=<a.c;c.cc> CMAKE_MATCH_1=<>
