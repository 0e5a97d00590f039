find_package(Thing 1...2 EXACT)
#! (find_package):
#? EXACT cannot go with a range
#status 1
