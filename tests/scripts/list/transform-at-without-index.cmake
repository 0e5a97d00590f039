# AT takes only numbers, whatever CMP0121 says.
set(a x y z)
list(TRANSFORM a STRIP AT 1x)
#! (list):
#? at least one index
#status 1
