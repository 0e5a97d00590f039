string(JSON value GET [1,2] 2)
#! (string):
#? from 0 to 1
#status 1
