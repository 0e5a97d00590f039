string(TIMESTAMP time %H %M)
#! (string):
#? put a format that has spaces in quotes
#status 1
