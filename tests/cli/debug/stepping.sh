# step, next, finish and continue, and an empty line that repeats them.
. "$ROOT/tests/cli/debug/sample.inc"

debug 0 'next, , n 2, n 5, s, s, finish, s, c'
is "$OUT" 'main.cmake:1
=>   1 | set(name world)
=>   2 | function(greet name)
=>  15 | foreach(i RANGE 3)
=>  18 | twice(you)
macro twice("you") at main.cmake:11
=>  11 |   greet(${who})
greet("you") at main.cmake:3
=>   3 |   set(text "hello ${name}")
Changed for the caller:
  result = "hello you"
macro twice("you") at main.cmake:12
=>  12 |   greet(${who}${who} extra)
greet("youyou" "extra") at main.cmake:3
=>   3 |   set(text "hello ${name}")
-- done
The script has ended with exit status 0.'

# Leaving in the middle runs nothing more, and says nothing.
debug 0 'b pick, run, quit' -DFAIL=1
lacks "$OUT" done
is "$ERR" ""

# The variables can be read after the end, but a step does not start the script again.
debug 1 'run, sum, next'
has "$OUT" 'sum = "6"'
has "$ERR" "the script is not running"

# until leaves a loop or a function, and a display is shown at every stop.
debug 0 'tb 16, run, display sum, display i GREATER 0, n, undisplay 2, until, s, s, u 8, u 99, undisplay, n'
is "$OUT" 'Temporary breakpoint 1 at main.cmake:16
Temporary breakpoint 1, main.cmake:16
=>  16 |   math(EXPR sum "${sum}+${i}")
1: sum is not set
2: i GREATER 0 is false
=>  16 |   math(EXPR sum "${sum}+${i}")
1: sum = "0"
2: i GREATER 0 is true
=>  18 | twice(you)
1: sum = "6"
macro twice("you") at main.cmake:11
=>  11 |   greet(${who})
1: sum = "6"
greet("you") at main.cmake:3
=>   3 |   set(text "hello ${name}")
1: sum = "6"
=>   8 |   set(result "${text}" PARENT_SCOPE)
1: sum = "6"
macro twice("you") at main.cmake:12
=>  12 |   greet(${who}${who} extra)
1: sum = "6"
main.cmake:19
=>  19 | if(FAIL)'
