# A sublist ends with the list, and any sublist of an empty list is empty.
set(a a b "" d)
list(SUBLIST a 1 2 middle)
list(SUBLIST a 1 -1 rest)
list(SUBLIST a 3 9 short)
list(SUBLIST a 2 0 none)
list(SUBLIST undefined 5 -5 empty)
message(STATUS "middle=<${middle}> rest=<${rest}> short=<${short}> none=<${none}> empty=<${empty}>")
#> -- middle=<b;> rest=<b;;d> short=<d> none=<> empty=<>
set(b "[a;b];c\\;d;e")
list(SUBLIST b 1 1 one)
message(STATUS "one=<${one}>")
#> -- one=<c;d>
