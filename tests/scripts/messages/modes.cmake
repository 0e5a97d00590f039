#flags --log-level=VERBOSE
foreach(mode TRACE DEBUG VERBOSE STATUS NOTICE DEPRECATION AUTHOR_WARNING WARNING SEND_ERROR CONFIGURE_LOG)
  message(${mode} "as " ${mode} .)
endforeach()
message(ERROR " is no mode")
cmake_language(GET_MESSAGE_LOG_LEVEL level)
message(FATAL_ERROR ${level}.)
message(STATUS "not reached")

#> -- as VERBOSE.
#> -- as STATUS.
#! as NOTICE.
#! CMake Deprecation Warning at modes.cmake:3 (message):
#!   as DEPRECATION.
#! CMake Warning (dev) at modes.cmake:3 (message):
#!   as AUTHOR_WARNING.
#! This warning is for project developers.  Use -Wno-dev to suppress it.
#! CMake Warning at modes.cmake:3 (message):
#!   as WARNING.
#! CMake Error at modes.cmake:3 (message):
#!   as SEND_ERROR.
#! ERROR is no mode
#! CMake Error at modes.cmake:7 (message):
#!   VERBOSE.
#status 1
