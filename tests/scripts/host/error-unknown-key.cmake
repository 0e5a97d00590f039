cmake_host_system_information(RESULT x QUERY HOST_NAME)
#! (cmake_host_system_information):
#? HOSTNAME
#status 1
