foreach(state "" OLD NEW)
  block()
    if(state)
      cmake_policy(SET CMP0174 ${state})
    endif()
    function(parse)
      cmake_parse_arguments(PARSE_ARGV 0 arg "" NAME "")
      if(DEFINED arg_NAME)
        message(STATUS "defined under <${state}>")
      endif()
    endfunction()
  endblock()
  parse(NAME "")
endforeach()

#> -- defined under <NEW>
#! CMake Warning (dev) at CMP0174.cmake:7 (cmake_parse_arguments):
#? "arg_NAME" is left undefined instead of empty
#! Call Stack (most recent call first):
#!   CMP0174.cmake:13 (parse)
#! This warning is for project developers.  Use -Wno-dev to suppress it.
