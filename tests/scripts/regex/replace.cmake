# A replacement knows groups, a newline and a backslash.
string(REGEX REPLACE "(a)|(b)" [[<\0:\1:\2\\>]] groups "a-b")
string(REGEX REPLACE "," [[\n]] lines "a,b")
string(LENGTH "${lines}" length)
string(REGEX REPLACE "x" [[\5]] unchanged "a" "b")
message(STATUS "groups=<${groups}> length=<${length}> unchanged=<${unchanged}>")
#> -- groups=<<a:a:\>-<b::b\>> length=<3> unchanged=<ab>
string(REGEX REPLACE "|a" "<\\0>" empty "ab")
string(REGEX REPLACE "a*" "-" runs "baac")
message(STATUS "empty=<${empty}> runs=<${runs}>")
#> -- empty=<<><a><>b<>> runs=<-b--c->
