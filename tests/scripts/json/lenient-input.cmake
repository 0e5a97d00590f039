string(ASCII 239 187 191 mark)
string(JSON commas GET "[1, 2,]")
string(JSON comments GET "// a\n[/* b */ 1 /* c */, 2]")
string(JSON trailing GET "[1] anything")
string(JSON marked GET "${mark}[1]")
message(STATUS "${commas} ${comments} ${trailing} ${marked}")
#> -- [ 1, 2 ] [ 1, 2 ] [ 1 ] [ 1 ]
