find_package(Thing 1.x)
#! (find_package):
#? is not a version
#status 1
