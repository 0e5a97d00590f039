set(value old)
cmake_host_system_information(RESULT value QUERY WINDOWS_REGISTRY HKLM/SOFTWARE SUBKEYS VIEW 64
                              ERROR_VARIABLE error)
message(STATUS "<${value}> ${error}")
#> -- <> No Registry on this platform.
