find_file(found a REQUIRED OPTIONAL)
#! (find_file):
#? both REQUIRED and OPTIONAL
#status 1
