# With CMP0121, an index must be a number.
cmake_policy(SET CMP0121 NEW)
set(a x y z)
list(REMOVE_AT a 0 1+1)
#! (list):
#? "1+1" is not a whole number
#? math(EXPR)
#status 1
