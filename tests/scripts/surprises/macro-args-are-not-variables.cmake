# A bare ARGN or parameter name in a macro reads the caller's variable, not the macro's argument.
cmake_minimum_required(VERSION 4.3)
macro(probe flag)
  message(STATUS "substituted: flag=<${flag}> ARGC=<${ARGC}> ARGN=<${ARGN}>")
  if(flag)
    message(STATUS [[true:  flag]])
  else()
    message(STATUS [[false: flag]])
  endif()
  if(DEFINED ARGN)
    message(STATUS [[true:  DEFINED ARGN]])
  else()
    message(STATUS [[false: DEFINED ARGN]])
  endif()
  if(ARGC EQUAL 3)
    message(STATUS [[true:  ARGC EQUAL 3]])
  else()
    message(STATUS [[false: ARGC EQUAL 3]])
  endif()
  list(LENGTH ARGN n)
  set(walked "")
  foreach(x IN LISTS ARGN)
    string(APPEND walked "<${x}>")
  endforeach()
  message(STATUS "as a variable: length=${n} items=${walked}")
  set(flag overwritten)
  set(name flag)
  message(STATUS "after set: direct=<${flag}> indirect=<${${name}}>")
  message(STATUS [[bracket argument: ${flag}]])
  unset(flag)
endmacro()
probe(ON m1 m2)
function(host)
  probe(ON m1 m2)
endfunction()
host(f1 f2 f3 f4)

#> -- substituted: flag=<ON> ARGC=<3> ARGN=<m1;m2>
#> -- false: flag
#> -- false: DEFINED ARGN
#> -- false: ARGC EQUAL 3
#> -- as a variable: length=0 items=
#> -- after set: direct=<ON> indirect=<overwritten>
#> -- bracket argument: ${flag}
#> -- substituted: flag=<ON> ARGC=<3> ARGN=<m1;m2>
#> -- false: flag
#> -- true:  DEFINED ARGN
#> -- false: ARGC EQUAL 3
#> -- as a variable: length=4 items=<f1><f2><f3><f4>
#> -- after set: direct=<ON> indirect=<overwritten>
#> -- bracket argument: ${flag}
