# FOR needs both of its ends.
set(a x y z)
list(TRANSFORM a STRIP FOR 1)
#! (list):
#? a first and a last index
#status 1
