# A program reads cmk's input, and its two streams stay in order when they go to one place.
echo 'execute_process(COMMAND sh -c "echo 1 >&2; cat; echo 3 >&2; echo 4")' >t.cmake
run 0 sh -c 'echo 2 | "$1" -P t.cmake 2>&1' sh "$CMK"
is "$OUT" "$(printf '1\n2\n3\n4')"

# Output that cannot be written stops the program and the script.
[ -w /dev/full ] || skip "there is no /dev/full"
echo 'execute_process(COMMAND yes)' >t.cmake
run 1 sh -c '"$1" -P t.cmake >/dev/full' sh "$CMK"
has "$ERR" "No space left on device"
