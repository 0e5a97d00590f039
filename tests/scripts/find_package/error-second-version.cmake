find_package(Thing 1 2)
#! (find_package):
#? follows the version
#status 1
