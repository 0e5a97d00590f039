# Elements go before the index. The rest is split and joined, which loses escapes.
list(INSERT a 0 m)
list(INSERT a 1 z)
list(INSERT a -1 x y)
list(INSERT a 0 "")
message(STATUS "a=<${a}>")
#> -- a=<;m;x;y;z>
set(b "a\\;b;c")
list(INSERT b 1 "x\\;y")
message(STATUS "b=<${b}>")
#> -- b=<a;b;x\;y;c>
