# Neither a timeout nor a signal leaves a process or a temporary folder.
[ -r /proc/self/stat ] || skip "descendants are found through /proc"
mkdir tmp
export TMPDIR="$PWD/tmp"
all_is_gone() {
    for attempt in 1 2 3 4 5; do
        grep -qs '^State:.[^ZX]' "/proc/$(cat orphan)/status" || break
        [ $attempt != 5 ] || fail "a process is still running"
        sleep 1
    done
    [ -z "$(ls -A tmp)" ] || fail "temporary files are left"
    rm orphan
}

cat >tests.cmake <<'END'
function(leave_orphan)
  execute_process(COMMAND sh -c "trap '' INT TERM; sleep 60 >/dev/null 2>&1 & echo $! >\"$0\""
                          "${CMAKE_CURRENT_LIST_DIR}/orphan")
endfunction()
function(test_passes)
  leave_orphan()
endfunction()
function(test_spins)
  leave_orphan()
  message("before the loop")
  while(1)
  endwhile()
endfunction()
function(test_signals)
  leave_orphan()
  execute_process(COMMAND sh -c "kill -${SIGNAL} $(cut -d' ' -f4 /proc/$PPID/stat); sleep 60")
endfunction()
END
run 0 "$CMK" test tests.cmake::test_passes
all_is_gone

run 1 "$CMK" test --timeout 2 tests.cmake::test_spins
has "$OUT" 'timed out after 2 s'
has "$OUT" 'before the loop'
has "$OUT" 'tests.cmake:11 (while)'
all_is_gone

# Run by execute_process(), cmk starts with no signal ignored, and how it ended can be told.
echo 'execute_process(COMMAND "${CMAKE_COMMAND}" test -DSIGNAL=${SIGNAL} --junit report.xml
                              --coverage lcov.info tests.cmake::test_signals
                      RESULT_VARIABLE result)
      message("${result}")' >outer.cmake
for case in 'INT:User interrupt' 'TERM:Subprocess terminated'; do
    run 0 "$CMK" -DSIGNAL="${case%:*}" -P outer.cmake
    has "$ERR" "${case#*:}"
    has "$ERR" 'interrupted while "tests.cmake::test_signals" was running'
    has "$OUT" '1 not run'
    has report.xml 'errors="1"'
    all_is_gone
done
