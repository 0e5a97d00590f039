# Each mistake in a call stops the script and is named.
refuses() {
    echo "$1" >t.cmake
    run 1 "$CMK" -P t.cmake
    has "$ERR" "$2"
    is "$OUT" ""
}
refuses 'execute_process(TIMEOUT 1)' 'there is no COMMAND'
refuses 'execute_process(COMMAND echo a COMMAND)' 'COMMAND needs a program'
refuses 'execute_process(COMMAND echo a OUTPUT_VARIABLE)' 'OUTPUT_VARIABLE needs a value'
refuses 'execute_process(COMMAND echo a OUTPUT_QUIET ERROR_QUITE)' 'ERROR_QUIET'
refuses 'execute_process(COMMAND echo a TIMEOUT soon)' '"soon" is not a number'
refuses 'execute_process(COMMAND echo a COMMAND_ECHO STDOUTT)' '"STDOUTT"'
refuses 'set(CMAKE_EXECUTE_PROCESS_COMMAND_ERROR_IS_FATAL ON)
execute_process(COMMAND echo a)' 'CMAKE_EXECUTE_PROCESS_COMMAND_ERROR_IS_FATAL'
refuses 'execute_process(COMMAND sleep 20 TIMEOUT 0.1 COMMAND_ERROR_IS_FATAL ANY)' 'still running'
refuses 'exec_program(true RETURN_VALUE a RETURN_VALUE b)' 'RETURN_VALUE is given twice'
