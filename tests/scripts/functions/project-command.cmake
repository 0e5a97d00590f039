if(COMMAND add_library)
  function(add_executable)
    message(STATUS "mock ${ARGV}")
  endfunction()
endif()
add_executable(a a.c)
add_library(b b.c)

#> -- mock a;a.c
#! CMake Error at project-command.cmake:7 (add_library):
#? add_library() needs a project
#status 1
