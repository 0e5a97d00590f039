string(ASCII 1 255 bytes)
string(JSON text STRING_ENCODE "\"a\\b/\"\t€😀${bytes}")
string(JSON back GET [["\u20ac\ud83d\ude00\/"]])
message(STATUS "${text} ${back}")
#> -- "\"a\\b/\"\t\u20ac\ud83d\ude00\u0001\ufffd" €😀/
