find_file(found NO_CACHE DOC text)
#! (find_file):
#? the name to look for is missing
#status 1
