find_file(found a VALIDATOR check)
#! (find_file):
#? "check" is not defined
#status 1
