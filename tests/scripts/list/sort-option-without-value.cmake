# Options are checked even for an undefined list.
list(SORT a ORDER)
#! (list):
#? ORDER needs a value
#status 1
