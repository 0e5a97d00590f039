#cmk-only CMake aborts
string(REPEAT "[" 1000 open)
string(REPEAT "]" 1000 close)
string(JSON length LENGTH "${open}${close}")
message(STATUS "${length}")
#> -- 1
string(REPEAT "[" 100000 open)
string(JSON length LENGTH "${open}")
#? nest deeper than the limit of 1000
#status 1
