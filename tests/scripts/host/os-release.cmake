set(CMAKE_SYSROOT root)
file(WRITE root/usr/lib/os-release [[
# A comment
NAME="The \"Best\" OS" # Another
ID=best
ID=second
EMPTY=
LIKE='a;b'
BAD=\x
not a line
]])
cmake_host_system_information(RESULT some QUERY DISTRIB_ID DISTRIB_MISSING DISTRIB_ID)
message(STATUS "${some}")
#> -- best;;best
cmake_host_system_information(RESULT os QUERY DISTRIB_INFO)
foreach(name IN LISTS os)
  message(STATUS "${name}=${${name}}")
endforeach()
#> -- os_ID=best
#> -- os_LIKE=a;b
#> -- os_NAME=The "Best" OS
