function(f)
  foreach(i 1)
    cmake_language(EXIT 42)
  endforeach()
endfunction()
f()
message(STATUS "not reached")

#status 42
