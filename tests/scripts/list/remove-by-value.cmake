# Values are compared with whole elements, and are not split.
set(a "a;;b;a;c;;d;b")
list(REMOVE_ITEM a)
list(REMOVE_ITEM a "a;b")
list(REMOVE_DUPLICATES a)
message(STATUS "a=<${a}>")
#> -- a=<a;;b;c;d>
list(REMOVE_ITEM a "")
list(REMOVE_ITEM a d a d)
message(STATUS "a=<${a}>")
#> -- a=<b;c>
