# The two streams go to their variables, or in the order written to one.
set(talk "echo 1\necho 2 >&2\necho '3 '")
execute_process(COMMAND sh -c "${talk}" OUTPUT_VARIABLE out ERROR_VARIABLE err
                OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_STRIP_TRAILING_WHITESPACE)
string(REPLACE "\n" "," text "${out}|${err}")
message(STATUS "${text}")
#> -- 1,3|2
execute_process(COMMAND sh -c "${talk}" OUTPUT_VARIABLE both ERROR_VARIABLE both)
string(REPLACE "\n" "," text "${both}")
message(STATUS "${text}")
#> -- 1,2,3 ,
execute_process(COMMAND sh -c "${talk}" OUTPUT_VARIABLE out ERROR_VARIABLE err
                OUTPUT_QUIET ERROR_QUIET)
message(STATUS "<${out}${err}>")
#> -- <>
