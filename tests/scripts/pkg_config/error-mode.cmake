cmake_pkg_config(EXTRACT x REQUIRED STRICTNESS strict)
#! (cmake_pkg_config):
#? STRICT
#status 1
