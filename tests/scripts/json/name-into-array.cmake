string(JSON value GET [1] name)
#! (string):
#? "name" is not an index
#status 1
