# Selectors cannot be combined.
set(a x y z)
list(TRANSFORM a STRIP AT 0 REGEX x)
#! (list):
#? already selected by AT
#status 1
