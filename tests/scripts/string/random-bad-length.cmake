string(RANDOM LENGTH 0 text)
#! (string):
#? not a possible length
#status 1
