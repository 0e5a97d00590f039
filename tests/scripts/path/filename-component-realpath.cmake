file(MAKE_DIRECTORY real)
file(CREATE_LINK real link SYMBOLIC)
get_filename_component(present link REALPATH)
get_filename_component(missing link/none REALPATH)
message(STATUS "${present} ${missing}")
#> -- <dir>/real <dir>/link/none
