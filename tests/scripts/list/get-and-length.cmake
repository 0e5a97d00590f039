# Empty elements count, and brackets and backslashes protect semicolons.
set(a "x;;[1;2];y\\;z;")
list(LENGTH a n)
list(GET a 2 -2 +1 00 got)
message(STATUS "n=<${n}> got=<${got}>")
#> -- n=<5> got=<[1;2];y;z;;x>
list(LENGTH undefined n)
list(GET undefined 7 got)
message(STATUS "n=<${n}> got=<${got}>")
#> -- n=<0> got=<NOTFOUND>
list(GET a 4294967296 wrapped)
message(STATUS "wrapped=<${wrapped}>")
#> -- wrapped=<x>
