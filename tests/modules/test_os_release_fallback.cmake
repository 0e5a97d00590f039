cmake_minimum_required(VERSION 3.22)
set(CMAKE_SYSROOT "${CMAKE_CURRENT_BINARY_DIR}")

function(test_recognises_centos)
  file(WRITE etc/centos-release "CentOS release 6.10 (Final)\n")
  cmake_host_system_information(RESULT found QUERY DISTRIB_ID DISTRIB_VERSION_ID)
  cmk_assert_equal("${found}" "centos;6.10")
endfunction()

function(test_recognises_debian)
  file(WRITE etc/debian_version "6.0.10\n")
  cmake_host_system_information(RESULT found QUERY DISTRIB_ID DISTRIB_VERSION_ID)
  cmk_assert_equal("${found}" "debian;6.0.10")
endfunction()
