# Running out of memory is an error that names the command and leaves nothing behind.
. "$ROOT/tests/cli/limits/common"
[ -n "$CAP" ] || skip "cannot run under a memory cap"
CAP=40000

# exhausts SCRIPT PLACE
exhausts() {
    refuses "$1" 'out of memory'
    has "$ERR" "CMake Error at t.cmake:$2:"
}
exhausts 'string(REPEAT a 1000000000 x)' '1 (string)'
exhausts 'set(x a)
          while(1)
            list(APPEND x "${x}")
          endwhile()' '3 (list)'
exhausts 'file(READ /dev/zero x)' '1 (file)'
exhausts 'include(/dev/zero)' '1 (include)'
run 1 capped -P /dev/zero
has "$ERR" 'CMake Error: out of memory'

exhausts 'execute_process(COMMAND sh -c "echo $$ >child; exec yes" OUTPUT_VARIABLE x)' \
    '1 (execute_process)'
! kill -0 "$(cat child)" 2>/dev/null || fail "the program is still running"

# The log of a download fills the memory while the new file is half written.
mkdir bin saved
printf '#!/bin/sh\necho partial\nexec yes "< header" >&2\n' >bin/curl
chmod +x bin/curl
echo old >saved/page
exhausts "set(ENV{PATH} \"$PWD/bin:\$ENV{PATH}\")
          file(DOWNLOAD http://127.0.0.1/ saved/page LOG log)" '2 (file)'
is saved/page old
[ "$(ls -A saved)" = page ] || fail "a temporary file is left"

# One test that runs out does not stop the others.
cat >test_memory.cmake <<'END'
function(test_greedy)
  file(READ /dev/zero x)
endfunction()
function(test_modest)
endfunction()
END
run 1 capped test
has "$OUT" 'out of memory'
has "$OUT" '1 passed, 1 failed'

# The stack is promised more than there is, or is too small for a parser.
ulimit -S -s 100000 || skip "cannot set the size of the stack"
refuses 'set(CMAKE_MAXIMUM_RECURSION_DEPTH 100000000)
         function(f)
           f()
         endfunction()
         f()' 'out of memory'
nested 2000 'if(1)\n' '' 'endif()\n' >t.cmake
run 1 sh -c 'ulimit -s 100 && exec "$0" -P t.cmake' "$CMK"
has "$ERR" 'out of memory for the stack'
