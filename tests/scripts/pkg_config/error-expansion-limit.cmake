#cmk-only CMake has no limit, and runs out of memory.
string(REPEAT "a=\${a}\${a}\n" 60 doubling)
file(WRITE x.pc "a=x\n${doubling}")
cmake_pkg_config(EXTRACT x.pc REQUIRED ENV_MODE IGNORE)
#! (cmake_pkg_config):
#? 16 MiB
#status 1
