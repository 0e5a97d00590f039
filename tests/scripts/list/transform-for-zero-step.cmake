# The step of FOR is positive.
set(a x y z)
list(TRANSFORM a STRIP FOR 0 1 0)
#! (list):
#? must be positive
#status 1
