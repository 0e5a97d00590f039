# FOR runs upwards.
set(a x y z)
list(TRANSFORM a STRIP FOR -1 0)
#! (list):
#? starts at element 2
#status 1
