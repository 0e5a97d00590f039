# A fatal error stops the script with its frames intact, and commands can be tried there.
. "$ROOT/tests/cli/debug/sample.inc"

debug 1 'run, bt, set(items a b c d e f), list(GET items 5 item), up, p items, continue' -DFAIL=1
is "$OUT" 'Stopped by the error, pick("a;b") at lib/fail.cmake:2
=>   2 |   list(GET items 5
     3 |        item)
#0  pick("a;b") at lib/fail.cmake:2
#1  lib/fail.cmake:5
#2  main.cmake:20
items = "a;b;c;d;e;f"
item = "f"
#1  lib/fail.cmake:5
=>   5 | pick("a;b")
items is not set
The script has ended with exit status 1.'
has "$ERR" 'CMake Error at lib/fail.cmake:2 (list):'

# A mistake of the user's does not harm the script.
debug 1 'b 16, run, nonsense(), break(), st, fnish, what, set x 1, p i + 1, display ${, undisplay 1, until 3, b 99, b 1.5, b 0, b 3 if, d 7, n x, c 2, up, down, frame 4, finish, info, print, watch, list nothing, run a (, delete, c'
has "$OUT" 'The script has ended with exit status 0.'
for text in nonsense 'break() is not inside' 'could be start or step' 'did you mean finish?' \
    'type help' 'write set(x 1)' 'for arithmetic' 'never closed' 'no display 1' 'number from 17' \
    'no command at or after line 99' '"1.5" is not a number' '"0" is not a number' \
    'condition is missing' '"7" is not the number of' '"x" is not a number' 'takes no argument' \
    'the outermost frame' 'the innermost frame' 'no frame 4' 'no caller' 'info needs' \
    'print needs' 'watch needs' 'cannot find the function' 'in double quotes'; do
    has "$ERR" "$text"
done

# Even the recursion limit leaves room to work.
printf 'function(f n)\n  f(${n}x)\nendfunction()\nset(CMAKE_MAXIMUM_RECURSION_DEPTH 5)\nf(x)\n' >main.cmake
debug 1 'run, bt 2, string(LENGTH ${n} length)'
has "$OUT" '(more frames follow)'
has "$OUT" 'length = "4"'
