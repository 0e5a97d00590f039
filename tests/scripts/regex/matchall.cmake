# The result lists whole matches, including empty ones.
string(REGEX MATCHALL "([a-z])[0-9]" pairs "a1 b2" " c")
string(REGEX MATCHALL "a*" runs "baac")
string(REGEX MATCHALL "x" none "abc")
message(STATUS "pairs=<${pairs}> runs=<${runs}> none=<${none}>")
#> -- pairs=<a1;b2> runs=<;aa;;> none=<>
