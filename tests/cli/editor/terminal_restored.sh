# The terminal gets its modes back however cmk stops or ends; the driver checks that each time.
. "$ROOT/tests/cli/terminal.inc"
ulimit -c 0

# Hang up, quit, abort and terminate.
for signal in 1 3 6 15; do
    on_terminal repl <<END
type half typed
row cmk> half typed|
signal $signal
ends $((128 + signal))
END
done

on_terminal repl <<'END'
row cmk> |
type set(x ^Z
stopped
see ^Z
row cmk> set(x |
type 1)\r
see x = "1"
# A child gets the usual modes, and what it does to them does not last.
enter execute_process(COMMAND sh -c "stty -a | grep -c ' icanon'; stty raw -echo")
see 1
enter execute_process(COMMAND sh -c "echo as''ks; read word; echo got $word")
see asks
send this\r
see got this
enter execute_process(COMMAND stty -echo)\e\rcmake_language(EXIT 3)
ends 3
END

on_terminal repl <<'END'
enter execute_process(COMMAND sh -c "stty -echo; kill $PPID")
ends 143
END

# A sanitizer cannot start under a limit on memory.
limited='ulimit -v 200000 && exec "$0" "$1"'
if sh -c "$limited" "$CMK" --version >/dev/null 2>&1; then
    run 0 "$HELPERS/terminal_driver" sh -c "$limited" "$CMK" repl <<'END'
enter if(1)\rexecute_process(COMMAND stty -echo)\rstring(REPEAT x 900000000 huge)\rendif()
see out of memory
ends 1
END
fi
