# Adding keeps the old text as it is, and an empty list gets no separator.
list(APPEND nothing)
list(PREPEND nothing)
if(NOT DEFINED nothing)
  message(STATUS "still undefined")
#> -- still undefined
endif()
list(APPEND a "")
list(APPEND a "" x)
list(APPEND a "")
message(STATUS "a=<${a}>")
#> -- a=<;x;>
list(PREPEND b y z)
list(PREPEND b w x)
message(STATUS "b=<${b}>")
#> -- b=<w;x;y;z>
set(c "a\\;b")
list(APPEND c z)
list(PREPEND c "")
message(STATUS "c=<${c}>")
#> -- c=<;a\;b;z>
