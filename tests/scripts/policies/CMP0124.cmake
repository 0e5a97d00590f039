foreach(version 3.20 3.21)
  cmake_policy(VERSION ${version})
  unset(i)
  foreach(i a)
  endforeach()
  if(DEFINED i)
    message(STATUS "${version} leaves <${i}>")
  endif()
endforeach()

#> -- 3.20 leaves <>
