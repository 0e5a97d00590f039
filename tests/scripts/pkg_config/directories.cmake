# Fixed directories keep the installed pkg-config out of it.
set(CMAKE_PKG_CONFIG_PC_LIB_DIRS .)
set(CMAKE_PKG_CONFIG_SYS_INCLUDE_DIRS /usr/include)
set(CMAKE_PKG_CONFIG_SYS_LIB_DIRS /usr/lib)
set(head "Name: n\nDescription: d\nVersion: 1.2\n")
file(WRITE x.pc "${head}Cflags: -I/usr/include -I/cpath -I/a \${pc_sysrootdir}\${pc_top_builddir}")
set(ENV{CPATH} /cpath)
foreach(options "" "ENV_MODE;FDO" "ENV_MODE;IGNORE" "ALLOW_SYSTEM_INCLUDES;ON"
                "SYSTEM_INCLUDE_DIRS;/a" "PC_SYSROOT_DIR;/root;TOP_BUILD_DIR;/top")
  cmake_pkg_config(EXTRACT x.pc ${options})
  message(STATUS "${CMAKE_PKG_CONFIG_CFLAGS}")
endforeach()
#> -- -I/a /
#> -- -I/cpath -I/a /
#> -- -I/usr/include -I/cpath -I/a /
#> -- -I/usr/include -I/cpath -I/a /
#> -- -I/usr/include -I/cpath /
#> -- -I/root/usr/include -I/root/cpath -I/root/a /root/top
