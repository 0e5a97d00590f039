# Fixed directories keep the installed pkg-config out of it.
set(CMAKE_PKG_CONFIG_PC_LIB_DIRS .)
set(CMAKE_PKG_CONFIG_SYS_INCLUDE_DIRS /usr/include)
set(CMAKE_PKG_CONFIG_SYS_LIB_DIRS /usr/lib)
set(head "Name: n\nDescription: d\nVersion: 1.2\n")
file(WRITE x.pc "${head}")
foreach(wanted 1.2 01.02 "01.02;EXACT" "=1.2;EXACT" ">= 1.10" <1.10 !=1.2 >1.a >1.~3 " <2")
  set(CMAKE_PKG_CONFIG_VERSION refused)
  cmake_pkg_config(EXTRACT x ${wanted} QUIET)
  message(STATUS "${wanted}: ${CMAKE_PKG_CONFIG_VERSION}")
endforeach()
#> -- 1.2: 1.2
#> -- 01.02: 1.2
#> -- 01.02;EXACT: refused
#> -- =1.2;EXACT: 1.2
#> -- >= 1.10: refused
#> -- <1.10: 1.2
#> -- !=1.2: refused
#> -- >1.a: 1.2
#> -- >1.~3: 1.2
#> --  <2: refused
