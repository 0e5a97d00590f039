string(JSON value GET "${unset}")
#! (string):
#? the JSON text is empty
#status 1
