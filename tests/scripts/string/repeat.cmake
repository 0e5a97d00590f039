string(REPEAT ab 5 five)
string(REPEAT ab 0 none)
string(REPEAT ab " +2" loose)
string(REPEAT "" 18446744073709551615 empty)
message(STATUS "${five} <${none}> ${loose} <${empty}>")
#> -- ababababab <> abab <>
