string(JSON value LENGTH true)
#! (string):
#? of type BOOLEAN
#status 1
