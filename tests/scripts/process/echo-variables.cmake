# ECHO_OUTPUT_VARIABLE and ECHO_ERROR_VARIABLE show what they capture.
execute_process(COMMAND sh -c "echo news; echo trouble >&2" OUTPUT_VARIABLE out ERROR_VARIABLE err
                ECHO_OUTPUT_VARIABLE ECHO_ERROR_VARIABLE)
#> news
#! trouble
string(REPLACE "\n" "," text "${out}${err}")
message(STATUS "${text}")
#> -- news,trouble,
