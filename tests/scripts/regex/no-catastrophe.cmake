# A pattern with a vast number of ways to fail is answered all the same.
#cmk-only CMake tries every one of them
string(REPEAT a 5000 letters)
string(REGEX MATCH "(a|aa)+b" found "${letters}")
message(STATUS "<${found}>")
#> -- <>
