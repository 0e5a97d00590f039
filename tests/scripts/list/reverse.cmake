# Empty elements and bracketed ones move as a whole.
set(a "a;[b;c];;d;")
list(REVERSE a)
message(STATUS "a=<${a}>")
#> -- a=<;d;;[b;c];a>
