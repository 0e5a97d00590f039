# A backslash before a semicolon glues two elements, and each list operation strips one level of it.
cmake_minimum_required(VERSION 4.3)
set(dirs "out\\" "src")
list(LENGTH dirs n)
list(GET dirs 0 first)
message(STATUS "raw=<${dirs}> length=${n} first=<${first}>")
set(base "z\;y;m;a")
foreach(op REVERSE SORT REMOVE_DUPLICATES POP_BACK)
  set(copy "${base}")
  list(${op} copy)
  list(LENGTH copy n)
  message(STATUS "${op}: <${copy}> length=${n}")
endforeach()
set(copy "${base}")
list(APPEND copy tail)
list(PREPEND copy head)
message(STATUS "APPEND and PREPEND: <${copy}>")
set(copy ${base})
message(STATUS "unquoted copy: <${copy}>")
set(two [[p\\;q]])
foreach(item IN LISTS two)
  message(STATUS "two backslashes: <${item}>")
endforeach()

#> -- raw=<out\;src> length=1 first=<out;src>
#> -- REVERSE: <a;m;z;y> length=4
#> -- SORT: <a;m;z;y> length=4
#> -- REMOVE_DUPLICATES: <z;y;m;a> length=4
#> -- POP_BACK: <z;y;m> length=3
#> -- APPEND and PREPEND: <head;z\;y;m;a;tail>
#> -- unquoted copy: <z;y;m;a>
#> -- two backslashes: <p\;q>
