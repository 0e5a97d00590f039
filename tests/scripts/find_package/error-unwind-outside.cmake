find_package(Thing UNWIND_INCLUDE)
#! (find_package):
#? no enclosing find_package()
#status 1
