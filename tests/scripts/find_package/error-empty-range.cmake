find_package(Thing 1...<1)
#! (find_package):
#? no version lies in the range
#status 1
