# The default for COMMAND_ERROR_IS_FATAL yields to the keyword and to a result variable.
set(CMAKE_EXECUTE_PROCESS_COMMAND_ERROR_IS_FATAL LAST)
execute_process(COMMAND false COMMAND_ERROR_IS_FATAL NONE)
execute_process(COMMAND false RESULT_VARIABLE result)
execute_process(COMMAND true WORKING_DIRECTORY missing)
#! CMake Error at fatal-default.cmake:5 (execute_process):
#? the WORKING_DIRECTORY is not an existing directory
#status 1
