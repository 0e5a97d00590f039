# Redirections start from the working directory, and win over variables.
file(WRITE sub/in "text\n")
set(out old)
execute_process(COMMAND sh -c "cat; echo trouble >&2" WORKING_DIRECTORY sub
                INPUT_FILE in OUTPUT_FILE out ERROR_FILE err OUTPUT_VARIABLE out)
execute_process(COMMAND sh -c "echo 1; echo 2 >&2; echo 3" OUTPUT_FILE both ERROR_FILE both)
execute_process(COMMAND cat sub/out sub/err both)
#> text
#> trouble
#> 1
#> 2
#> 3
execute_process(COMMAND cat INPUT_FILE missing OUTPUT_FILE missing/too RESULT_VARIABLE result)
message(STATUS "<${out}> ${result}")
#> -- <> 0
execute_process(COMMAND true WORKING_DIRECTORY missing OUTPUT_FILE ../collapsed)
execute_process(COMMAND ls collapsed)
#> collapsed
