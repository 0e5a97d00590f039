set(paths a b)
get_filename_component(x ${paths} NAME)
#! (get_filename_component):
#? expected one path before NAME, but got 2
#status 1
