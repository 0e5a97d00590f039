# There is no position in an undefined list.
list(REMOVE_AT a 0)
#! (list):
#? there is no variable named "a"
#status 1
