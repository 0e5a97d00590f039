file(WRITE f "abc\n" "def\n")
file(READ f whole)
string(HEX "${whole}" whole)
message(STATUS "${whole}")
#> -- 6162630a6465660a
file(READ f part OFFSET 1 LIMIT 3 HEX)
message(STATUS "${part}")
#> -- 62630a
file(READ f past OFFSET 99)
file(READ f none LIMIT 0)
file(READ f negative OFFSET -1)
message(STATUS "[${past}][${none}][${negative}]")
#> -- [][][]
# Stray words and malformed numbers count for nothing.
file(READ f lenient LIMIT 1x junk HEX)
message(STATUS "${lenient}")
#> -- 6162630a6465660a
