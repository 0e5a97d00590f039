# An empty list, unlike an undefined one, cannot be read.
set(a "")
list(GET a 0 out)
#! (list):
#? "a", which is empty
#status 1
