string(JSON value GET {} name)
#! (string):
#? ERROR_VARIABLE
#status 1
