cmake_host_system_information(RESULT x QUERY WINDOWS_REGISTRY HKLM SUBKEYS VALUE_NAMES)
#! (cmake_host_system_information):
#? exclude each other
#status 1
