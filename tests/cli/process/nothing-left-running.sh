# Neither a timeout nor a signal leaves a program or its descendants running.
[ -r /proc/self/stat ] || skip "descendants are found through /proc"
has_ended() {
    ! grep -qs '^State:.[^ZX]' "/proc/$(cat "$1")/status" || fail "the $1 is still running"
}

cat >family.sh <<'END'
trap '' TERM HUP
echo $$ >child
sleep 60 &
echo $! >grandchild
[ -z "$1" ] || kill -"$1" $PPID
wait
END

echo 'execute_process(COMMAND sh family.sh TIMEOUT 1)' >t.cmake
run 0 "$CMK" -P t.cmake
has_ended child
has_ended grandchild

# Run by execute_process(), cmk starts with no signal ignored, and how it ended can be told.
echo 'execute_process(COMMAND sh family.sh ${SIGNAL})' >inner.cmake
echo 'execute_process(COMMAND "${CMAKE_COMMAND}" -DSIGNAL=${SIGNAL} -P inner.cmake
                      RESULT_VARIABLE result)
      message("${result}")' >t.cmake
for case in 'INT:User interrupt' 'TERM:Subprocess terminated'; do
    run 0 "$CMK" -DSIGNAL="${case%:*}" -P t.cmake
    is "$ERR" "${case#*:}"
    has_ended child
    has_ended grandchild
done

# Under nohup, a hang-up does nothing.
echo 'execute_process(COMMAND sh -c "kill -HUP $PPID $$; echo alive")' >t.cmake
run 0 nohup "$CMK" -P t.cmake
is "$OUT" alive
