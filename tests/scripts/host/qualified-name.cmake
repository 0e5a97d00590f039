#cmk-only CMake may ask a name server.
cmake_host_system_information(RESULT names QUERY HOSTNAME FQDN)
list(POP_FRONT names short qualified)
string(FIND "${qualified}" "${short}" position)
message(STATUS "${position}")
#> -- 0
