get_filename_component(x a/b DIRECTROY)
#! (get_filename_component):
#? DIRECTORY
#status 1
