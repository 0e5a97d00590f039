# FILTER takes one pattern.
set(a x y z)
list(FILTER a INCLUDE REGEX x y)
#! (list):
#? exactly one pattern
#status 1
