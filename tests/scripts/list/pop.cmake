# Each variable gets one element, and is unset if none is left.
set(a 1 2 3 4 5 6 "")
list(POP_FRONT a)
list(POP_BACK a)
list(POP_BACK a x y)
message(STATUS "a=<${a}> x=<${x}> y=<${y}>")
#> -- a=<2;3;4> x=<6> y=<5>
set(w old)
list(POP_FRONT a x y z w)
message(STATUS "a=<${a}> x=<${x}> y=<${y}> z=<${z}>")
#> -- a=<> x=<2> y=<3> z=<4>
set(x old)
list(POP_BACK undefined x)
if(DEFINED a AND NOT DEFINED w AND NOT DEFINED x AND NOT DEFINED undefined)
  message(STATUS "unset")
#> -- unset
endif()
set(b "a\\;b;c\\;d;e")
list(POP_FRONT b x y)
message(STATUS "b=<${b}> x=<${x}> y=<${y}>")
#> -- b=<e> x=<a;b> y=<c;d>
set(c 1 2)
list(POP_FRONT c c)
message(STATUS "c=<${c}>")
#> -- c=<2>
