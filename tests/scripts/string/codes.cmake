string(ASCII 72 105 33x 255 text)
string(HEX "${text}" hex)
string(MAKE_C_IDENTIFIER "3d-é.png" name)
message(STATUS "${hex} ${name}")
#> -- 486921ff _3d____png
