# Positions count bytes from 0, and an empty substring is found at once.
string(FIND "é-a-b" - first)
string(FIND "é-a-b" - last REVERSE)
string(FIND abc x missing)
string(FIND abc "" empty)
string(FIND abc "" empty_last REVERSE)
message(STATUS "${first} ${last} ${missing} ${empty} ${empty_last}")
#> -- 2 4 -1 0 3
