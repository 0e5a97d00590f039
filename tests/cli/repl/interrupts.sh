# Errors and Ctrl-C leave the session alive with its variables.
. "$ROOT/tests/cli/terminal.inc"

on_terminal repl <<'END'
enter set(kept 1)
enter message(FATAL_ERROR "oh" " no")
see oh no
enter block(PROPAGATE seen)\rset(seen 1)\rmessage(loop ing)\rwhile(1)\rendwhile()\rendblock()
see looping
send ^C
see interrupted
see seen = "1"
enter if(1)\rexecute_process(COMMAND sh -c "echo wai''ts; exec sleep 100")\rfile(TOUCH ran)\rendif()
see waits
send ^C
see interrupted
row cmk> |
type if(unfinished)\r^C
see ^C
row cmk> |
signal 2
see ^C
enter kept
see kept = "1"
enter exit
ends 0
END
[ ! -e ran ] || fail "the entry went on after Ctrl-C"
