# Run by cmake_host_system_information() on a system without an os-release file. It recognises the
# release files that CentOS 6 and Debian 6 had instead.

# Takes pairs of an os-release variable and its value.
function(_cmk_os_release_report)
  set(result CMAKE_GET_OS_RELEASE_FALLBACK_RESULT)
  set(names "")
  while(ARGN)
    list(POP_FRONT ARGN name value)
    set(${result}_${name} "${value}" PARENT_SCOPE)
    list(APPEND names ${result}_${name})
  endwhile()
  set(${result} "${names}" PARENT_SCOPE)
endfunction()

set(_cmk_centos "")
set(_cmk_debian "")
if(EXISTS "${CMAKE_SYSROOT}/etc/centos-release")
  file(STRINGS "${CMAKE_SYSROOT}/etc/centos-release" _cmk_centos LIMIT_COUNT 1)
endif()
if(EXISTS "${CMAKE_SYSROOT}/etc/debian_version")
  file(STRINGS "${CMAKE_SYSROOT}/etc/debian_version" _cmk_debian LIMIT_COUNT 1)
endif()

if(_cmk_centos MATCHES "CentOS release ([0-9.]+) ")
  _cmk_os_release_report(NAME CentOS ID centos ID_LIKE rhel PRETTY_NAME "${_cmk_centos}"
                         VERSION ${CMAKE_MATCH_1} VERSION_ID ${CMAKE_MATCH_1})
elseif(_cmk_debian MATCHES "[0-9]")
  _cmk_os_release_report(NAME Debian ID debian VERSION "${_cmk_debian}" VERSION_ID "${_cmk_debian}")
endif()

unset(_cmk_centos)
unset(_cmk_debian)
