# An option of SORT may not be repeated.
set(a x y z)
list(SORT a CASE SENSITIVE CASE SENSITIVE)
#! (list):
#? CASE is given twice
#status 1
