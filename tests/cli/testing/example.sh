# The example of docs/testing.md passes, with the options of its CI job.
run 0 "$CMK" test "$ROOT/docs/examples/testing/tests" --strict --timeout=60 \
    --junit=reports/junit.xml --coverage=reports/lcov.info --fail-under=80
has "$OUT" '3 passed, 0 failed'
has reports/junit.xml 'tests="3" failures="0"'
has reports/lcov.info DA:8,0

echo 'function(execute_process)
  cmake_parse_arguments(PARSE_ARGV 0 arg "" OUTPUT_VARIABLE "")
  set(${arg_OUTPUT_VARIABLE} "v1.2.3" PARENT_SCOPE)
endfunction()
execute_process(COMMAND git describe OUTPUT_VARIABLE tag)
cmk_assert_equal("${tag}" v1.2.3)' >test_stand_in.cmake
run 0 "$CMK" test --strict
