cmake_pkg_config(EXTRACT none REQUIRED ENV_MODE IGNORE PC_PATH here)
#! (cmake_pkg_config):
#? there is no package "none"
#? "here"
#status 1
