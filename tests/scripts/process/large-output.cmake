# Far more than a pipe holds, on both streams, does not deadlock.
string(REPEAT "0123456789" 100000 text)
file(WRITE big "${text}")
execute_process(COMMAND sh -c "cat big >&2; cat big; cat big >&2" COMMAND cat
                OUTPUT_VARIABLE out ERROR_VARIABLE err)
string(LENGTH "${out}" out)
string(LENGTH "${err}" err)
message(STATUS "${out} ${err}")
#> -- 1000000 2000000
