string(JSON value GET ${unset})
#! (string):
#? GET needs more arguments
#status 1
