# exec_program() goes through the shell, and announces the line unless it captures the output.
cmake_policy(SET CMP0153 OLD)
exec_program(echo ARGS a "$((1 + 1))")
#> running echo a $((1 + 1))  2>&1
#> a 2
exec_program("echo ' x'; pwd >&2; exit 3" new OUTPUT_VARIABLE out RETURN_VALUE result)
message(STATUS "${result} ${out}")
#> -- 3 x
#> <dir>/new
file(WRITE "a b" "echo $1\n")
file(CHMOD "a b" PERMISSIONS OWNER_READ OWNER_EXECUTE)
exec_program(".//a b" ARGS spaced OUTPUT_VARIABLE out)
message(STATUS "${out}")
#> -- spaced
exec_program("echo x; kill -KILL $$" OUTPUT_VARIABLE out RETURN_VALUE result)
string(REPLACE "\n" "," out "${out}")
message(STATUS "${result} ${out}")
#> -- -1 x,,Process terminated due to: Subprocess killed
