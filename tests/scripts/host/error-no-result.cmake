cmake_host_system_information(QUERY HOSTNAME RESULT x)
#! (cmake_host_system_information):
#? must be RESULT
#status 1
