find_file(found a VALIDATOR)
#! (find_file):
#? needs the name of a function
#status 1
