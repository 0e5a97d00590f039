# Which files and functions are tests, and how they are chosen.
mkdir -p 'a dir/deep' .hidden build
echo 'function(test_b)
endfunction()
function(helper)
  message(FATAL_ERROR never)
endfunction()
macro(test_macro)
endmacro()
FUNCTION(Test_A)
ENDFUNCTION()
foreach(n 1 2)
  function(test_case_${n})
  endfunction()
endforeach()
if(FALSE)
  function(test_absent)
  endfunction()
endif()
cmake_language(EVAL CODE "function(test_evaluated)\nendfunction()")
include(${CMAKE_CURRENT_LIST_DIR}/shared.cmake)' >test_one.cmake
echo 'function(test_of_another_file)
endfunction()' >shared.cmake
echo 'file(APPEND "${MARK}" ran)' >'a dir/two words_test.cmake'
echo 'function("test_with spaces")
endfunction()' >'a dir/deep/three.test.cmake'
for unseen in .hidden/test_x.cmake build/test_x.cmake testx.cmake test_x.txt; do
    echo 'message(FATAL_ERROR never)' >$unseen
done
touch build/CMakeCache.txt
ln -s .. 'a dir/loop'

run 0 "$CMK" test --list -DMARK="$PWD/mark"
is "$OUT" 'a dir/deep/three.test.cmake::test_with spaces
a dir/two words_test.cmake
test_one.cmake::test_b
test_one.cmake::Test_A
test_one.cmake::test_case_1
test_one.cmake::test_case_2
test_one.cmake::test_evaluated'
[ ! -e mark ] || fail "listing ran a test"

run 0 "$CMK" test -D MARK="$PWD/mark"
has "$OUT" '7 passed, 0 failed, 0 skipped in'
is mark ran

# A file that is named counts whatever its name, and only once.
run 1 "$CMK" test testx.cmake ./testx.cmake
has "$OUT" '0 passed, 1 failed'

run 0 "$CMK" test --filter case_ --filter '^test_b$'
has "$OUT" '3 passed, 0 failed, 0 skipped, 4 filtered out'
run 0 "$CMK" test --list --filter=deep/
is "$OUT" 'a dir/deep/three.test.cmake::test_with spaces'
run 0 "$CMK" test --list test_one.cmake::test_a test_one.cmake::test_b
is "$OUT" 'test_one.cmake::test_b
test_one.cmake::Test_A'
run 2 "$CMK" test test_one.cmake::test_case_3
has "$ERR" 'did you mean "test_case_1"?'
run 2 "$CMK" test test_one.cmake::other
has "$ERR" 'defines no test "other"'

# Testing nothing is a failure.
run 1 "$CMK" test --filter nothing
has "$ERR" 'no test matches the filter'
mkdir empty
run 1 "$CMK" test empty
has "$ERR" 'no tests were found'
