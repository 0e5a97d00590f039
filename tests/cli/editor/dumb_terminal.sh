# A terminal that cannot move its cursor gets prompts, and does its own editing.
. "$ROOT/tests/cli/terminal.inc"

TERM=dumb on_terminal repl <<'END'
row cmk> |
send set(x\r
row ...  |
send 1)\r
see x = "1"
row cmk> |
send if(x)\r
row ...  |
send ^C
row cmk> |
send x\r
see x = "1"
row cmk> |
send ^D
ends 0
END
has "$XDG_STATE_HOME/cmk/repl_history" "set(x"
