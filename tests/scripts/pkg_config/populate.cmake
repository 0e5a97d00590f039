# Fixed directories keep the installed pkg-config out of it.
set(CMAKE_PKG_CONFIG_PC_LIB_DIRS .)
set(CMAKE_PKG_CONFIG_SYS_INCLUDE_DIRS /usr/include)
set(CMAKE_PKG_CONFIG_SYS_LIB_DIRS /usr/lib)
set(head "Name: n\nDescription: d\nVersion: 1.2\n")
file(WRITE a.pc "${head}Requires: b >= 1")
file(WRITE b.pc "${head}Requires: a")
file(WRITE picky.pc "${head}Requires: b > 2")
file(WRITE broken.pc "${head}Requires: none")
cmake_pkg_config(IMPORT a)
cmake_pkg_config(POPULATE picky)
#! (cmake_pkg_config):
#? "picky" requires "b", but its version "1.2" is not > "2"
cmake_pkg_config(POPULATE broken QUIET)
message(STATUS "${PKGCONFIG_a_FOUND} ${PKGCONFIG_picky_FOUND} ${PKGCONFIG_broken_FOUND}")
#> -- TRUE FALSE FALSE
cmake_pkg_config(POPULATE broken BIND_PC_REQUIRES none=target)
message(STATUS "${PKGCONFIG_broken_FOUND}")
#> -- TRUE

# A package that has been found is remembered, but not under another prefix.
file(REMOVE b.pc)
cmake_pkg_config(POPULATE b)
message(STATUS "${PKGCONFIG_b_FOUND}")
cmake_pkg_config(POPULATE b PREFIX other QUIET)
message(STATUS "${PKGCONFIG_b_FOUND}")
#> -- TRUE
#> -- FALSE
