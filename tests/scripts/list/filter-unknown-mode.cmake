# REGEX is the only mode.
set(a x y z)
list(FILTER a INCLUDE REGEXP x)
#! (list):
#? REGEXP
#status 1
