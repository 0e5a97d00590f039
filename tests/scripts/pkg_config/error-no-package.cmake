cmake_pkg_config(EXTRACT REQUIRED)
#! (cmake_pkg_config):
#? the name of a package must come first
#status 1
