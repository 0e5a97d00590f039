file(WRITE bin/pkgconf "#!/bin/sh\necho \"/one:/\${1#--variable=}\"\n")
file(CHMOD bin/pkgconf PERMISSIONS OWNER_READ OWNER_EXECUTE)
set(ENV{PATH} "${CMAKE_CURRENT_SOURCE_DIR}/bin")
foreach(name LIBDIR SYSTEM_INCLUDE_PATH SYSTEM_LIBRARY_PATH)
  unset(ENV{PKG_CONFIG_${name}})
endforeach()
cmake_pkg_config(EXTRACT none QUIET)
foreach(name BIN PC_LIB_DIRS SYS_INCLUDE_DIRS SYS_LIB_DIRS)
  message(STATUS "$CACHE{CMAKE_PKG_CONFIG_${name}}")
endforeach()
#> -- <dir>/bin/pkgconf
#> -- /one;/pc_path
#> -- /one;/pc_system_includedirs
#> -- /one;/pc_system_libdirs
