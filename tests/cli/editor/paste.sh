# Pasted text waits for Enter, keeps its tabs, and stops at the first entry that fails.
. "$ROOT/tests/cli/terminal.inc"

on_terminal repl <<'END'
row cmk> |
type \e[200~set(a "1\t2")\r\nif(a)\r\tset(b 2)\rendif()\r${b}\e[201~
row ...  ${b}|
type \r
see a = "1\t2"
see b = "2"
see b = "2"
enter \e[200~nonsense()\rfile(TOUCH ran)\e[201~
see the lines after that were not run
enter set(c 1)\e\rset(d 2)
see d = "2"
enter execute_process(COMMAND printf unfinished)
row cmk> |
above unfinished
type ^D
ends 0
END
[ ! -e ran ] || fail "the rest of the paste was run"
