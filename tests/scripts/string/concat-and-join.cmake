string(CONCAT together a "b;c" d)
string(JOIN ", " joined a "" "b;c")
string(JOIN ", " none)
message(STATUS "${together} | ${joined} | <${none}>")
#> -- ab;cd | a, , b;c | <>
