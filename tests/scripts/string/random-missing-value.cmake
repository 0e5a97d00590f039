string(RANDOM LENGTH text)
#! (string):
#? each keyword needs a value
#status 1
