# What the commands of tests say when they fail.
fails() {
    printf '%s\n' "$1" >t.cmake
    shift
    run 1 "$CMK" test t.cmake
    for text; do has "$OUT" "$text"; done
}

fails 'set(count 3)
cmk_assert((count EQUAL 4) OR other)' 't.cmake:2 (cmk_assert)' \
    'assertion failed: (count EQUAL 4) OR other' 'the variable "count" is "3"' \
    'no variable is named "other"'
fails 'set(a left)
cmk_assert("${a}" STREQUAL "right")' '"left" "STREQUAL" "right"'
fails 'cmk_assert(${unset})' '${unset} vanished'
fails 'cmk_assert(1 2)' 't.cmake:1 (cmk_assert)'

fails 'cmk_assert_equal("é\tb" "é\tc")' '    actual:   "é\tb"' '    expected: "é\tc"' \
    '                  ^'
fails 'cmk_assert_equal("a;b;c" "a;x")' 'element 1 is "b" instead of "x"' \
    'has 3 elements instead of 2'
fails 'set(x 1)
cmk_assert_equal(x 1)' 'write "${x}"'
fails 'set(x a b)
cmk_assert_equal(${x} "a;b")' '${x} split into 2'
fails 'string(REPEAT x 500 x)
cmk_assert_equal("${x}a${x}" "${x}b${x}")' '..."xxxxxxxxxx' 'xxxaxxx' 'xxxbxxx'
fails 'cmk_assert_equal("1\n2\n3\n4\n5\nnew \n6\n7" "1\n2\n3\n4\n5\n6\nold\n7\n")'
sed -n '/- expected/,/^$/p' "$OUT" >diff
is diff '    - expected, + actual
      ...
      "3\n"
      "4\n"
      "5\n"
    + "new \n"
      "6\n"
    - "old\n"
    - "7\n"
    + "7"'
fails 'string(REPEAT "a\n" 50000 a)
string(REPEAT "b\n" 50000 b)
cmk_assert_equal("${a}" "${b}")' '- "b\n"'

fails 'cmk_expect_error(MATCHES x CALL message WARNING x)' 'but message() raised none'
fails 'cmk_expect_error(MATCHES x CALL cmake_language EXIT 0)' 'raised none'
fails 'cmk_expect_error(MATCHES wanted CALL message FATAL_ERROR other)' \
    't.cmake:1 (message)' 'matches "wanted", but the error was "other"'
fails 'cmk_expect_error(MATCHES . CALL mesage x)' 'no command named "mesage"'
fails 'cmk_expect_error(MATCHES "(" CALL message x)' 'not a regular expression'
fails 'cmk_expect_error(CALL message FATAL_ERROR x)' 'MATCHES must come first'
fails 'message(SEND_ERROR earlier)
cmk_expect_error(MATCHES x CALL message FATAL_ERROR x)' 't.cmake:1: earlier'

fails 'cmk_capture(out message x)' 'CALL must come here'
fails 'cmk_capture(out CALL message SEND_ERROR "not swallowed")' 't.cmake:1 (message)'
fails 'cmk_mock(return)' 'cannot be redefined'
fails 'cmk_mock_calls(add_library calls)' 'has not been mocked'
