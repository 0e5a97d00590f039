# A variable gets no NUL, and no CR that comes straight before an LF.
execute_process(COMMAND printf [[a\0b\r\nc\rd\r\0\n]] OUTPUT_VARIABLE out)
string(HEX "${out}" hex)
message(STATUS "${hex}")
#> -- 61620a630d640d0a
