# A mistake is explained and the session goes on; with piped input it sets the exit status.

run 1 "$CMK" repl <<'END'
set(x 1)
list(GET x 5 y)
if(FALSE)
  malformed line
  message(STATUS "must not run")
endif()
set y 2
y = 2
two words
${open
:lod
:nonsense
:load
:load missing.cmake
:explain maybe
:quit 3
:help no_such_command
x
while(1)
END
is "$OUT" 'x = "1"
x = "1"'
for text in 'CMake Error at <input>:1 (list):' '2 |   malformed line' 'write set(y 2)' \
    'does not assign with =' '"two" is taken for' 'reference is never closed' \
    'did you mean :load?' ':help lists them' ':load needs a file' missing.cmake \
    '"maybe" is not on, off' 'takes no argument' no_such_command 'while() is never closed'; do
    has "$ERR" "$text"
done

run 1 "$CMK" repl --hlep
has "$ERR" "did you mean --help?"
run 1 "$CMK" repl -Dx
has "$ERR" "has no value"
run 1 "$CMK" repl <.
has "$ERR" "cannot read standard input"
echo 'set(x 1)' | run 1 sh -c '"$0" repl >&-' "$CMK"
has "$ERR" "cannot write to standard output"
