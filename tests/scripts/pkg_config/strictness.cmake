# Fixed directories keep the installed pkg-config out of it.
set(CMAKE_PKG_CONFIG_PC_LIB_DIRS .)
set(CMAKE_PKG_CONFIG_SYS_INCLUDE_DIRS /usr/include)
set(CMAKE_PKG_CONFIG_SYS_LIB_DIRS /usr/lib)
set(head "Name: n\nDescription: d\nVersion: 1.2\n")
foreach(text "${head}" "${head}a=1\na=2" "${head}a=\${b}" "${head}Cflags:\nCFlags:" "${head}junk"
             "${head}Libs: $x" "Name: n")
  file(WRITE x.pc "${text}")
  set(accepted "")
  foreach(mode STRICT PERMISSIVE BEST_EFFORT)
    unset(CMAKE_PKG_CONFIG_NAME)
    cmake_pkg_config(EXTRACT x QUIET STRICTNESS ${mode})
    if(DEFINED CMAKE_PKG_CONFIG_NAME)
      list(APPEND accepted ${mode})
    endif()
  endforeach()
  message(STATUS "${accepted}")
endforeach()
#> -- STRICT;PERMISSIVE;BEST_EFFORT
#> -- PERMISSIVE;BEST_EFFORT
#> -- PERMISSIVE;BEST_EFFORT
#> -- PERMISSIVE;BEST_EFFORT
#> -- BEST_EFFORT
#> -- BEST_EFFORT
#> -- BEST_EFFORT
