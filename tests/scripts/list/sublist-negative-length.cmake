# The only negative length is -1.
set(a x y z)
list(SUBLIST a 0 -2 out)
#! (list):
#? cannot have -2 elements
#status 1
