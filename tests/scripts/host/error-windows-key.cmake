cmake_host_system_information(RESULT x QUERY MSYSTEM_PREFIX)
#! (cmake_host_system_information):
#? exists only on Windows
#status 1
