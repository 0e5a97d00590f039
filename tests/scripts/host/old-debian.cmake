set(CMAKE_SYSROOT root)
file(WRITE root/etc/debian_version "6.0.10\n")
cmake_host_system_information(RESULT os QUERY DISTRIB_INFO)
list(REMOVE_ITEM os os_USED_FALLBACK_SCRIPT)
foreach(name IN LISTS os)
  message(STATUS "${name}=${${name}}")
endforeach()
#> -- os_ID=debian
#> -- os_NAME=Debian
#> -- os_VERSION=6.0.10
#> -- os_VERSION_ID=6.0.10
