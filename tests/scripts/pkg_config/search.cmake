# Fixed directories keep the installed pkg-config out of it.
set(CMAKE_PKG_CONFIG_PC_LIB_DIRS .)
set(CMAKE_PKG_CONFIG_SYS_INCLUDE_DIRS /usr/include)
set(CMAKE_PKG_CONFIG_SYS_LIB_DIRS /usr/lib)
set(head "Name: n\nDescription: d\nVersion: 1.2\n")
file(WRITE x.pc "${head}Cflags: libdir")
file(WRITE early/x.pc "${head}Cflags: path")
file(WRITE late/x-uninstalled.pc "${head}Cflags: uninstalled")
set(ENV{PKG_CONFIG_PATH} "early:late")
foreach(options "" "DISABLE_UNINSTALLED;ON" "PC_PATH;none")
  cmake_pkg_config(EXTRACT x ${options})
  message(STATUS "${CMAKE_PKG_CONFIG_CFLAGS}")
endforeach()
#> -- uninstalled
#> -- path
#> -- libdir
message(STATUS "$CACHE{CMAKE_PKG_CONFIG_PC_PATH}")
#> -- early;late
