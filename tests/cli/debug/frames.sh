# The call stack and the scope stack, and evaluating in any frame.
. "$ROOT/tests/cli/debug/sample.inc"

debug 0 'b 6 if ARGC EQUAL 2, run, bt, scopes, info args, up, p name, who, p "${who}-${ARGV1}", set(name lost), frame 0, set(name kept), p ARGN, info locals, up 9, name' -Dname=cached
is "$OUT" 'Breakpoint 1 at main.cmake:6 if ARGC EQUAL 2
Breakpoint 1, greet("youyou" "extra") at main.cmake:6
=>   6 |     set(result "${text}")
#0  greet("youyou" "extra") at main.cmake:6
#1  macro twice("you") at main.cmake:12
#2  main.cmake:18
scope 2: block() at main.cmake:4
  text = "inner"  (shadows "hello youyou" in scope 1)
scope 1: function greet()
  name = "youyou"  (shadows "world" in scope 0)
  text = "hello youyou"  (shadowed in scope 2)
scope 0: the top level
  i = ""
  name = "world"  (shadows "cached" in the cache)  (shadowed in scope 1)
  result = "hello you"
  sum = "6"
the cache:
  name = "cached"  (shadowed by a normal variable)
name = "youyou"
ARGV1 = "extra"
#1  macro twice("you") at main.cmake:12
=>  12 |   greet(${who}${who} extra)
name = "world"
who = "you"
  (not a variable: the macro pastes this into its text)
"${who}-${ARGV1}" = "you-"
name = "lost"
(for this entry only: just the innermost scope can be changed; see frame 0)
#0  greet("youyou" "extra") at main.cmake:6
=>   6 |     set(result "${text}")
name = "kept"
ARGN = "extra"
scope 2: block() at main.cmake:4
  name = "kept"  (shadows "youyou" in scope 1)
  text = "inner"  (shadows "hello youyou" in scope 1)
scope 1: function greet()
  name = "youyou"  (shadows "world" in scope 0)  (shadowed in scope 2)
  text = "hello youyou"  (shadowed in scope 2)
#2  main.cmake:18
=>  18 | twice(you)
name = "world"'

debug 0 'b 16, run, list, , , list greet, list 20,21, l lib/fail.cmake:1'
has "$OUT" '    11 |   greet(${who})'
has "$OUT" 'The file ends at line 22.'
has "$OUT" '     2 | function(greet name)'
has "$OUT" '     5 | pick("a;b")'
[ "$(grep -c '^=>  16' "$OUT")" = 2 ] || fail "the current line should be marked"
