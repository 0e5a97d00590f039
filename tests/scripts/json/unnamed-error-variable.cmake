string(JSON value ERROR_VARIABLE)
#! (string):
#? needs a variable's name
#status 1
