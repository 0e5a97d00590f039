file(READ . text)
file(READ . bytes HEX)
file(STRINGS . lines)
string(HEX "${text}" text)
message(STATUS "[${text}][${bytes}][${lines}]")
#> -- [0a][][]
