set(CMAKE_SYSROOT root)
file(WRITE root/etc/centos-release "CentOS release 6.10 (Final)\n")
cmake_host_system_information(RESULT os QUERY DISTRIB_INFO)
list(REMOVE_ITEM os os_USED_FALLBACK_SCRIPT)
foreach(name IN LISTS os)
  message(STATUS "${name}=${${name}}")
endforeach()
#> -- os_ID=centos
#> -- os_ID_LIKE=rhel
#> -- os_NAME=CentOS
#> -- os_PRETTY_NAME=CentOS release 6.10 (Final)
#> -- os_VERSION=6.10
#> -- os_VERSION_ID=6.10
