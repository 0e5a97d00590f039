# Each program reads what the one before it writes, and no shell looks at the arguments.
execute_process(COMMAND echo "a  b" ">" "$HOME" "*" COMMAND tr a-z A-Z)
#> A  B > $HOME *
execute_process(COMMAND printf "<%s>" "" "x;y" COMMAND cat OUTPUT_VARIABLE out)
message(STATUS "${out}")
#> -- <><x;y>
