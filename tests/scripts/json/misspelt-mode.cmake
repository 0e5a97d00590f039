string(JSON value LENGHT [])
#! (string):
#? LENGTH
#status 1
