# REPLACE takes two operands.
set(a x y z)
list(TRANSFORM a REPLACE x)
#! (list):
#? a pattern and a replacement
#status 1
