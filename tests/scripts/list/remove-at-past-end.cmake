# An index to remove must exist.
set(a x y z)
list(REMOVE_AT a 3)
#! (list):
#? past the end
#status 1
