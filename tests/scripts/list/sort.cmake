# Each option changes the order, and a short list keeps equal keys as they were.
set(a b10 "" B9 z/a b9 _)
list(SORT a)
message(STATUS "a=<${a}>")
#> -- a=<;B9;_;b10;b9;z/a>
list(SORT a CASE INSENSITIVE)
message(STATUS "a=<${a}>")
#> -- a=<;_;b10;B9;b9;z/a>
list(SORT a ORDER DESCENDING COMPARE NATURAL CASE INSENSITIVE)
message(STATUS "a=<${a}>")
#> -- a=<z/a;b10;B9;b9;_;>
list(SORT a COMPARE FILE_BASENAME CASE SENSITIVE ORDER ASCENDING)
message(STATUS "a=<${a}>")
#> -- a=<;B9;_;z/a;b10;b9>
