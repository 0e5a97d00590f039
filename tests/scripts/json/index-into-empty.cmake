string(JSON value GET [] 0)
#! (string):
#? no entries
#status 1
