string(JSON value GET [1] 0 name)
#! (string):
#? inside a JSON NUMBER
#status 1
