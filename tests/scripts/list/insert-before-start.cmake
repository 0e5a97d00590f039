# INSERT accepts one index more than GET, at the end only.
set(a x y z)
list(INSERT a -4 w)
#! (list):
#? before the start
#? from -3 to 3
#status 1
