# LAST looks at the last program alone, and ANY at all of them.
execute_process(COMMAND false COMMAND true COMMAND_ERROR_IS_FATAL LAST)
execute_process(COMMAND false COMMAND no-such-program COMMAND true COMMAND_ERROR_IS_FATAL ANY)
#! CMake Error at fatal-any.cmake:3 (execute_process):
#? "false" exited with status 1, and "no-such-program" could not be started
#status 1
message(STATUS "not reached")
