find_package(Thing CONFIGS a/b.cmake)
#! (find_package):
#? not a name for a config file
#status 1
