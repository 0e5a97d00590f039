# SUBLIST does not count from the end.
set(a x y z)
list(SUBLIST a -1 1 out)
#! (list):
#? between 0 and 2
#status 1
