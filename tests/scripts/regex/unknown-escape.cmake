# A replacement is checked even if nothing matches.
string(REGEX REPLACE a [[\t]] out b)
#! (string):
#? a backslash before "t"
#status 1
