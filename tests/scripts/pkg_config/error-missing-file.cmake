cmake_pkg_config(EXTRACT none.pc REQUIRED ENV_MODE IGNORE)
#! (cmake_pkg_config):
#? cannot read "none.pc"
#status 1
