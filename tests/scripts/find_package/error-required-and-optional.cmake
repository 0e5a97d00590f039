find_package(Thing REQUIRED OPTIONAL)
#! (find_package):
#? both REQUIRED and OPTIONAL
#status 1
