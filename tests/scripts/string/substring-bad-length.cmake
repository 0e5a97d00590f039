string(SUBSTRING abc 0 -2 part)
#! (string):
#? not a possible length
#status 1
