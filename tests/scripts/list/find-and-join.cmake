# FIND compares whole elements; JOIN sees them unescaped.
set(a "ab;;a;b\\;c;a")
list(FIND a a first)
list(FIND a "" empty)
list(FIND a "b;c" escaped)
list(FIND a b missing)
list(FIND undefined "" none)
message(STATUS "first=<${first}> empty=<${empty}> escaped=<${escaped}> missing=<${missing}> none=<${none}>")
#> -- first=<2> empty=<1> escaped=<3> missing=<-1> none=<-1>
list(JOIN a ", " joined)
list(JOIN undefined - none)
message(STATUS "joined=<${joined}> none=<${none}>")
#> -- joined=<ab, , a, b;c, a> none=<>
