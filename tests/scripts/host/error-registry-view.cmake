cmake_host_system_information(RESULT x QUERY WINDOWS_REGISTRY HKLM VIEW 16)
#! (cmake_host_system_information):
#? "16"
#status 1
