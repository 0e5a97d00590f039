file(WRITE x.pc "Name: n\nLibs: \${a\n")
cmake_pkg_config(EXTRACT x.pc REQUIRED ENV_MODE IGNORE)
#! (cmake_pkg_config):
#? on line 2, a } is missing
#status 1
