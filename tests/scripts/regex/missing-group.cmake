# A replacement may use only the groups of its pattern.
string(REGEX REPLACE "(a)" [[\2]] out a)
#! (string):
#? refers to group 2, but the pattern has 1 group
#status 1
