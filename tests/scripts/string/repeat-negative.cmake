string(REPEAT a -1 text)
#! (string):
#? not a number of times
#status 1
