# Each way for a test to end, and how it is shown.
cat >test_a.cmake <<'END'
function(test_passes)
  message("quiet when passing")
  message(WARNING "no failure")
endfunction()
function(test_fatal)
  message(STATUS first)
  message("second")
  message(FATAL_ERROR "it broke")
endfunction()
function(test_send_error)
  message(SEND_ERROR "it went on")
  cmk_skip("too late")
endfunction()
function(test_exit)
  cmake_language(EXIT 0)
endfunction()
function(test_skipped)
  cmk_skip("no" "network")
  message(FATAL_ERROR never)
endfunction()
function(test_killed)
  execute_process(COMMAND sh -c "kill -KILL $PPID")
endfunction()
function(test_with_parameter x)
endfunction()
END
run 1 "$CMK" test -j3
sed -n 1,8p "$OUT" >progress
is progress 'running 7 tests
test test_a.cmake::test_passes ... ok
test test_a.cmake::test_fatal ... FAILED
test test_a.cmake::test_send_error ... FAILED
test test_a.cmake::test_exit ... FAILED
test test_a.cmake::test_skipped ... skipped (no network)
test test_a.cmake::test_killed ... FAILED
test test_a.cmake::test_with_parameter ... FAILED'
sed -n 10,14p "$OUT" >details
is details '---- test_a.cmake::test_fatal ----
-- first
second
CMake Error at test_a.cmake:8 (message):
  it broke'
has "$OUT" '    test_a.cmake:11: it went on'
has "$OUT" 'cmake_language(EXIT 0) cut the test short'
has "$OUT" 'was ended by signal 9'
has "$OUT" '1 passed, 5 failed, 1 skipped in'
lacks "$OUT" 'quiet when passing'

run 0 "$CMK" test --show-output --filter passes
has "$OUT" 'quiet when passing'
run 1 "$CMK" test --filter skipped
has "$ERR" 'all were skipped'

# A file that is broken fails once, whatever the filter, and hides no other.
mkdir files && cd files
echo 'cmake_language(EXIT 0)' >exit0_test.cmake
echo 'cmake_language(EXIT 3)' >exit3_test.cmake
echo 'message("unclosed)' >syntax_test.cmake
printf '\377\376m\0' >utf16_test.cmake
define='function(test_x)
endfunction()'
printf '%s\n' "$define" 'no_such_command()' >top_test.cmake
printf '%s\n' "$define" "$define" >twice_test.cmake
printf '%s\n' 'cmk_skip("not here")' "$define" >skip_test.cmake
printf '\357\273\277function(test_x)\r\nendfunction()' >windows_test.cmake
run 1 "$CMK" test
sed -n 2,9p "$OUT" >progress
is progress 'test exit0_test.cmake ... ok
test exit3_test.cmake ... FAILED
test skip_test.cmake ... skipped (not here)
test syntax_test.cmake ... FAILED
test top_test.cmake ... FAILED
test twice_test.cmake ... FAILED
test utf16_test.cmake ... FAILED
test windows_test.cmake::test_x ... ok'
has "$OUT" 'this quote is never closed'
has "$OUT" 'is already defined on line 1'
has "$OUT" 'UTF-16'
run 1 "$CMK" test --filter windows
has "$OUT" 'test syntax_test.cmake ... FAILED'
run 1 "$CMK" test --list top_test.cmake
has "$ERR" no_such_command

# Of a flood, both ends are kept.
echo 'string(REPEAT "flood\n" 200000 text)
message("start\n${text}")
message(FATAL_ERROR "the end")' >flood.cmake
run 1 "$CMK" test flood.cmake
has "$OUT" start
has "$OUT" 'bytes left out]'
has "$OUT" '  the end'
