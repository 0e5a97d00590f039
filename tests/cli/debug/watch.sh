# A watchpoint stops after a variable has changed, in whichever scope.
. "$ROOT/tests/cli/debug/sample.inc"

debug 0 'watch sum if sum GREATER 2, watch ${result} if result MATCHES youyou, run, d 1, c, p text, c'
is "$OUT" 'Watchpoint 1 on sum if sum GREATER 2
Watchpoint 2 on result if result MATCHES youyou
Watchpoint 1: sum, changed at main.cmake:16
Old value = "1"
New value = "3"
main.cmake:16
=>  16 |   math(EXPR sum "${sum}+${i}")
Watchpoint 2: result in the parent scope, changed at main.cmake:8
Old value = "hello you"
New value = "hello youyou"
greet("youyou" "extra") at main.cmake:9
=>   9 | endfunction()
text = "hello youyou"
-- done
The script has ended with exit status 0.'

cat >main.cmake <<'END'
set(ENV{X} 1)
set(ENV{X} 1)
set(X 2 CACHE STRING "")
set(X 3)
END
debug 0 'watch ENV{X}, watch CACHE{X}, run, c, c'
has "$OUT" 'Watchpoint 1: ENV{X}, changed at main.cmake:1'
has "$OUT" 'Watchpoint 2: CACHE{X}, changed at main.cmake:3'
[ "$(grep -c changed "$OUT")" = 2 ] || fail "only changes count"
