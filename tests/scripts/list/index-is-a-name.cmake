# An index is never looked up as a variable.
cmake_policy(SET CMP0121 NEW)
set(a x y z)
set(i 1)
list(GET a i out)
#! (list):
#? write ${i}
#status 1
