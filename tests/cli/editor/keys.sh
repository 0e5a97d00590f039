# The keys that move within a line and change it.
. "$ROOT/tests/cli/terminal.inc"

on_terminal repl <<'END'
row cmk> |
type one two_three four
type ^A^F\e[C
row cmk> on|e two_three four
type \ef\e[1;5C
row cmk> one two|_three four
type ^E^B\e[D\eb
row cmk> one two_three |four
type \e[H\e[3~^D\e[F\x7f^H
row cmk> e two_three fo|
# Two kills in a row come back as one.
type ^W\e\x7f^A^Y
row cmk> three fo|e two_
type \ed^A^K
row cmk> |
type ^_
row cmk> |three fo two_
type ^E^T
row cmk> three fo tw_o|
type ^B^U
row cmk> |o
# Unknown sequences type nothing, and a control character is shown, not obeyed.
type \e[15~\e[1;9Z^V\e
row cmk> ^[|o
type ^C
see ^C
row cmk> |
type abc^_^_x^L
row cmk> x|
type ^U^D
ends 0
END
lacks "$OUT" "Type :help"
