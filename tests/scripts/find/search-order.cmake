# Each source of directories comes before the next, and each can be switched off.
cmake_minimum_required(VERSION 4.3)
foreach(place variable environment hint path system guess)
  file(WRITE ${place}/include/x.h "")
endforeach()
set(CMAKE_PREFIX_PATH variable)
set(ENV{CMAKE_PREFIX_PATH} "none:environment")
set(ENV{INCLUDE} path/include)
set(CMAKE_SYSTEM_PREFIX_PATH system)
function(show)
  find_file(found x.h PATHS guess/include NO_CACHE ${ARGN})
  message(STATUS "${found}")
endfunction()
show(HINTS hint/include)
show(HINTS hint/include NO_CMAKE_PATH)
set(CMAKE_FIND_USE_CMAKE_PATH OFF)
show(HINTS hint/include NO_CMAKE_ENVIRONMENT_PATH)
set(CMAKE_FIND_USE_CMAKE_ENVIRONMENT_PATH OFF)
show()
show(NO_SYSTEM_ENVIRONMENT_PATH)
show(NO_SYSTEM_ENVIRONMENT_PATH NO_CMAKE_SYSTEM_PATH)
show(NO_DEFAULT_PATH)

#> -- <dir>/variable/include/x.h
#> -- <dir>/environment/include/x.h
#> -- <dir>/hint/include/x.h
#> -- <dir>/path/include/x.h
#> -- <dir>/system/include/x.h
#> -- <dir>/guess/include/x.h
#> -- <dir>/guess/include/x.h
