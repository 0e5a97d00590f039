find_package(Thing MODULE PATHS a)
#! (find_package):
#? MODULE asks for a find module
#status 1
