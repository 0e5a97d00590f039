# All the indexes refer to the list as it was, and may repeat.
set(a a b c d e f g)
list(REMOVE_AT a 1 -1 1 3)
message(STATUS "a=<${a}>")
#> -- a=<a;c;e;f>
list(REMOVE_AT a 1)
message(STATUS "a=<${a}>")
#> -- a=<a;e;f>
list(REMOVE_AT a 0)
list(REMOVE_AT a -1)
message(STATUS "a=<${a}>")
#> -- a=<e>
