# -D, -U and -C take effect in the order given.
echo 'get_property(type CACHE A PROPERTY TYPE)
message(STATUS "${type}<${A}><${B}>")' >show.cmake
run 0 "$CMK" -DA=x=y -D "B=' b '" -P show.cmake
is "$OUT" "-- UNINITIALIZED<x=y>< b >"
run 0 "$CMK" -DA:BOOL=on -DB=1 '-UB*' -P show.cmake -DB=late
is "$OUT" "-- BOOL<on><>"

echo 'set(A cached CACHE STRING "")
set(B normal)' >preload.cmake
run 0 "$CMK" -C preload.cmake -P show.cmake
is "$OUT" "-- STRING<cached><>"

run 1 "$CMK" -DA -P show.cmake
has "$ERR" '"A" has no value'
is "$OUT" ""
