# A misspelt choice gets a suggestion.
set(a x y z)
list(SORT a ORDER DECENDING)
#! (list):
#? DESCENDING
#status 1
