string(JSON json SET {} name text)
#! (string):
#? line 1, column 1
#status 1
