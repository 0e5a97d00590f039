find_package(Thing REQIRED)
#! (find_package):
#? REQUIRED
#status 1
