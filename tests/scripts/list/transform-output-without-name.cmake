# OUTPUT_VARIABLE needs a name.
set(a x y z)
list(TRANSFORM a STRIP OUTPUT_VARIABLE)
#! (list):
#? needs a value
#status 1
