# Fixed directories keep the installed pkg-config out of it.
set(CMAKE_PKG_CONFIG_PC_LIB_DIRS .)
set(CMAKE_PKG_CONFIG_SYS_INCLUDE_DIRS /usr/include)
set(CMAKE_PKG_CONFIG_SYS_LIB_DIRS /usr/lib)
file(WRITE demo.pc [[
prefix=/opt # A comment
Name: Demo \#1
Description: Costs $$5, \
    or less
Version: 1.0
Requires: a >= 1, b c
Requires.private: d
Conflicts: e < 2
Provides: f = 1
Cflags: -I/usr/include -I${prefix}/include -DX${undefined}
CFlags.private: -DSTATIC
Libs: -L/usr/lib -L${prefix}/lib -ldemo -pthread
Libs.private: -lm
]])
cmake_pkg_config(EXTRACT demo REQUIRED)
foreach(name NAME DESCRIPTION VERSION REQUIRES REQUIRES_PRIVATE CONFLICTS PROVIDES CFLAGS INCLUDES
             COMPILE_OPTIONS CFLAGS_PRIVATE LIBS LIBDIRS LIBNAMES LINK_OPTIONS LIBNAMES_PRIVATE)
  message(STATUS "${name}: ${CMAKE_PKG_CONFIG_${name}}")
endforeach()
#> -- NAME: Demo #1
#> -- DESCRIPTION: Costs $5, or less
#> -- VERSION: 1.0
#> -- REQUIRES: a;b;c
#> -- REQUIRES_PRIVATE: d
#> -- CONFLICTS: e
#> -- PROVIDES: f
#> -- CFLAGS: -I/opt/include -DX
#> -- INCLUDES: -I/opt/include
#> -- COMPILE_OPTIONS: -DX
#> -- CFLAGS_PRIVATE: -DSTATIC
#> -- LIBS: -L/opt/lib -ldemo -pthread
#> -- LIBDIRS: -L/opt/lib
#> -- LIBNAMES: -ldemo
#> -- LINK_OPTIONS: -pthread
#> -- LIBNAMES_PRIVATE: -lm
