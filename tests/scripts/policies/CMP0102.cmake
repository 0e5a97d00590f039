mark_as_advanced(a)
cmake_policy(SET CMP0102 NEW)
set(c 1 CACHE STRING "")
mark_as_advanced(b c)
foreach(name a b c)
  if(DEFINED CACHE{${name}})
    get_property(advanced CACHE ${name} PROPERTY ADVANCED)
    message(STATUS "${name} ${advanced}")
  endif()
endforeach()
mark_as_advanced(CLEAR c)
get_property(advanced CACHE c PROPERTY ADVANCED)
message(STATUS "${advanced}")

#> -- a 1
#> -- c 1
#> -- 0
