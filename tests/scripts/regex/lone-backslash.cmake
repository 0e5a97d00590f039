# A replacement may not end with a backslash.
string(REGEX REPLACE a "\\" out b)
#! (string):
#? lone backslash
#status 1
