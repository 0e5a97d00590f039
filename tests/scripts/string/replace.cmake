# The inputs are put together first, so a match may span two of them.
string(REPLACE ab X joined a b a)
string(REPLACE aa a overlapping aaaaa)
string(REPLACE "" X empty abc)
string(REPLACE z X absent abc)
message(STATUS "${joined} ${overlapping} ${empty} ${absent}")
#> -- Xa aaa abc abc
