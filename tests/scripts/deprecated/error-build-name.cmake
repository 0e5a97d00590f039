build_name(name)
#! (build_name):
#? CMP0036
#status 1
