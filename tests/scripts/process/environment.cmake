# Programs are looked for on the script's own PATH, and one with no #! line is a shell script.
file(WRITE blocked/greet "")
file(WRITE bin/greet [[echo "$GREETING $1"]])
file(CHMOD bin/greet PERMISSIONS OWNER_READ OWNER_EXECUTE)
set(ENV{GREETING} hello)
set(ENV{PATH} "${CMAKE_CURRENT_LIST_DIR}/blocked:${CMAKE_CURRENT_LIST_DIR}/bin")
execute_process(COMMAND greet you)
#> hello you
execute_process(COMMAND ./greet there WORKING_DIRECTORY bin)
#> hello there
set(ENV{PATH} blocked)
execute_process(COMMAND greet RESULT_VARIABLE result)
message(STATUS "${result}")
#> -- permission denied
