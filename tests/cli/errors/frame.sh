# Tools can parse the frame of an error, in colour or not.
. "$ROOT/tests/cli/errors/provoke.inc"

provoke 'function(f)
  mesage(hi)
endfunction()
f()'
plain='CMake Error at t.cmake:2 (mesage):
  there is no command named "mesage"

    2 |   mesage(hi)
      |   ^^^^^^
  help: did you mean message?
Call Stack (most recent call first):
  t.cmake:4 (f)'
is "$ERR" "$plain"

escape=$(printf '\033')
run 1 env CLICOLOR_FORCE=1 "$CMK" -P t.cmake
has "$ERR" "$escape[1;31m^^^^^^"
grep -vF "$escape" "$ERR" >frame
has frame 'CMake Error at t.cmake:2 (mesage):'
has frame 'Call Stack (most recent call first):'
has frame '  t.cmake:4 (f)'
sed "s/$escape\[[0-9;]*m//g" "$ERR" >stripped
is stripped "$plain"
run 1 env CLICOLOR_FORCE=0 "$CMK" -P t.cmake
is "$ERR" "$plain"
run 1 env CLICOLOR_FORCE=1 NO_COLOR=1 "$CMK" -P t.cmake
is "$ERR" "$plain"

# The script program of util-linux provides a terminal, and passes on every byte written to it.
if script -qec true /dev/null </dev/null >/dev/null 2>&1; then
    under_script() { run 1 env CMK="$CMK" "$@" script -qec '"$CMK" -P t.cmake' /dev/null </dev/null; }
    under_script TERM=xterm
    has "$OUT" "$escape[1;31m^^^^^^"
    under_script TERM=xterm NO_COLOR=1
    lacks "$OUT" "$escape"
    under_script TERM=dumb
    lacks "$OUT" "$escape"
fi

# A reason under a bare header leaves the excerpt to the error that follows it.
provoke 'file(ARCHIVE_EXTRACT INPUT none.tar)' 'CMake Error: cannot open "none.tar"'
[ "$(grep -c '1 | file' "$ERR")" = 1 ] || fail "the line is shown twice"
