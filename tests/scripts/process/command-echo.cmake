# COMMAND_ECHO shows each command, and takes its default from a variable.
execute_process(COMMAND true "a b" "" COMMAND true COMMAND_ECHO STDOUT)
#> 'true' 'a b' ''
#> 'true'
set(CMAKE_EXECUTE_PROCESS_COMMAND_ECHO STDERR)
execute_process(COMMAND true shown)
#! 'true' 'shown'
set(CMAKE_EXECUTE_PROCESS_COMMAND_ECHO STDOUT)
execute_process(COMMAND true hidden COMMAND_ECHO NONE)
