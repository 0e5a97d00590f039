# cmake_parse_arguments() is a built-in command. This module is empty, and exists for scripts that
# still include it as they had to before CMake 3.5.
