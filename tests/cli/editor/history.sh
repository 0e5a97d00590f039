# The history lasts across sessions in a private text file, and can be walked and searched.
. "$ROOT/tests/cli/terminal.inc"
file=$XDG_STATE_HOME/cmk/repl_history
tab=$(printf '\t')

on_terminal <<'END'
enter set(first 1)
see first = "1"
enter if(1)\r\tset(second 2)\rendif()
see second = "2"
enter :quit
ends 0
END
is "$file" "set(first 1)
if(1)
$tab  set(second 2)
${tab}endif()
:quit"
[ -n "$(find "$file" -perm 600)" ] && [ -n "$(find "${file%/*}" -perm 700)" ] || fail "not private"

on_terminal repl <<'END'
row cmk> |
type draft\e[A
row cmk> :quit|
type \e[A
row ...  endif()|
type \e<\e[A
row cmk> set(first 1)|
type \e>\e[B
row cmk> draft|
type ^Rset
row ...    |set(second 2)
type ^R
row (search back) 'set': |set(first 1)
type x
row (failed search back) 'setx': |set(first 1)
type \x7f^S
row ...    |set(second 2)
type ^G
row cmk> draft|
type ^Rfirst^E
row cmk> set(first 1)|
type \r
see first = "1"
enter ^P
enter :q
ends 0
END
[ "$(grep -c first "$file")" = 2 ] || fail "a repeated entry should be saved once"

echo 'set(piped 1)' | run 0 "$CMK" repl
lacks "$file" piped

XDG_STATE_HOME=relative HOME=$PWD/home on_terminal repl <<'END'
enter :quit
ends 0
END
is home/.local/state/cmk/repl_history :quit
