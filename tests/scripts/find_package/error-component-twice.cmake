find_package(Thing COMPONENTS a OPTIONAL_COMPONENTS a)
#! (find_package):
#? both required and optional
#status 1
