# Breakpoints at lines, functions and built-ins, with conditions, and managing them.
. "$ROOT/tests/cli/debug/sample.inc"

debug 0 'b 14, break 16 if i MATCHES "(2)", tbreak GREET, b message, r, c, p sum, p CMAKE_MATCH_1, c, disable 1 2, info break, c, delete 4, i b, enable, condition 2, d, i b'
is "$OUT" 'Breakpoint 1 at main.cmake:15
Breakpoint 2 at main.cmake:16 if i MATCHES "(2)"
Temporary breakpoint 3 at GREET()
Breakpoint 4 at message()
Breakpoint 1, main.cmake:15
=>  15 | foreach(i RANGE 3)
Breakpoint 2, main.cmake:16
=>  16 |   math(EXPR sum "${sum}+${i}")
sum = "1"
CMAKE_MATCH_1 is not set
Temporary breakpoint 3, greet("you") at main.cmake:3
=>   3 |   set(text "hello ${name}")
Breakpoint 1 at main.cmake:15, hit 1 time, disabled
Breakpoint 2 at main.cmake:16 if i MATCHES "(2)", hit 1 time, disabled
Breakpoint 4 at message()
Breakpoint 4, main.cmake:22
=>  22 | message(STATUS "done")
Breakpoint 1 at main.cmake:15, hit 1 time, disabled
Breakpoint 2 at main.cmake:16 if i MATCHES "(2)", hit 1 time, disabled
Breakpoint 2 at main.cmake:16
No breakpoints or watchpoints.'

# A file that cannot be found yet is matched by the end of its path.
debug 0 'b lib/fail.cmake:3, b fail.cmake:5, b ail.cmake:1, run, c, b' -DFAIL=1
has "$OUT" 'Breakpoint 1 at lib/fail.cmake:2'
has "$OUT" 'Breakpoint 2 at fail.cmake:5 (pending'
has "$OUT" 'Breakpoint 2, lib/fail.cmake:5'
has "$OUT" 'Breakpoint 1, pick("a;b") at lib/fail.cmake:2'
has "$OUT" 'Breakpoint 4 at lib/fail.cmake:2'
lacks "$OUT" 'Breakpoint 3,'

# A macro's arguments are pasted into a condition, and one that is malformed stops the script.
debug 1 'b 12 if ${who} STREQUAL you, b 22 if a b c, run, c'
has "$OUT" 'Breakpoint 1, macro twice("you")'
has "$OUT" 'Breakpoint 2, main.cmake:22'
has "$ERR" 'CMake Error at <input>:1 (if)'

debug 0 'b gret'
is "$OUT" 'Breakpoint 1 at gret() (pending: no such command is defined yet)
Did you mean greet?'
