# An index must lie within the list.
set(a x y z)
list(GET a 3 out)
#! (list):
#? index 3 is past the end of "a", which has 3 elements
#? from -3 to 2
#status 1
