# --coverage and --fail-under.
mkdir tmp
export TMPDIR="$PWD/tmp"
cat >lib.cmake <<'END'
function(sign n)
  if(n LESS 0)
    set(s -)
  elseif(n GREATER 0)
    set(s +)
  else()
    set(s 0)
  endif()
endfunction()
macro(unused)
  while(0)

    set(x 1)
  endwhile()
endmacro()
macro(each)
  foreach(n ${ARGV})
    cmake_language(CALL sign
                   ${n})
  endforeach()
endmacro()
END
cat >main.cmake <<'END'
include(ProcessorCount)
include("${CMAKE_CURRENT_LIST_DIR}/lib.cmake")
cmake_language(EVAL CODE "each(1 2)")
execute_process(COMMAND "${CMAKE_COMMAND}" -P "${CMAKE_CURRENT_LIST_DIR}/child.cmake")
message(FATAL_ERROR "the end")
set(never 1)
END
cat >child.cmake <<'END'
include("${CMAKE_CURRENT_LIST_DIR}/lib.cmake")
sign(0)
END
run 1 "$CMK" --coverage=out/lcov.info -P main.cmake
grep SF: out/lcov.info >files
is files "SF:$PWD/child.cmake
SF:$PWD/lib.cmake
SF:$PWD/main.cmake"
sed -n '/lib.cmake/,/end_of_record/p' out/lcov.info | sed 1d | xargs >record
is record "$(echo FN:1,sign FN:10,unused FN:16,each FNDA:3,sign FNDA:0,unused FNDA:1,each FNF:3 FNH:2 \
    BRDA:2,0,0,0 BRDA:2,0,1,3 BRDA:4,0,0,2 BRDA:4,0,1,1 BRDA:11,0,0,- BRDA:11,0,1,- \
    BRDA:17,0,0,2 BRDA:17,0,1,1 BRF:8 BRH:5 \
    DA:1,2 DA:2,3 DA:3,0 DA:4,3 DA:5,2 DA:7,1 DA:10,2 DA:11,0 DA:13,0 DA:16,2 DA:17,1 DA:18,2 \
    LF:12 LH:9 end_of_record)"
tail -n 5 "$ERR" >summary
is summary 'file         coverage       lines   functions    branches  missed lines
child.cmake    100.0%         2/2         0/0         0/0
lib.cmake       75.0%        9/12         2/3         5/8  3, 11-13
main.cmake      83.3%         5/6         0/0         0/0  6
total           80.0%       16/20         2/3         5/8'
if command -v genhtml >/dev/null; then
    run 0 genhtml --branch-coverage -o html out/lcov.info
    is "$ERR" ''
    has "$OUT" '16 of 20 lines'
fi

run 0 "$CMK" --fail-under=57 -P child.cmake
run 1 "$CMK" --fail-under=57.5% -P child.cmake
has "$ERR" 'is 57.1%, which is less than --fail-under=57.5'
echo 'cmake_language(EXIT 7)' >exit.cmake
run 7 "$CMK" --coverage=lcov.info -P exit.cmake
has lcov.info DA:1,1
run 1 "$CMK" --coverage -P exit.cmake
has "$ERR" 'looks like an option'

# Scripts that are gone are left out, and one that was rewritten counts as it is now.
cat >generate.cmake <<'END'
file(WRITE gone.cmake "set(x 1)")
include(gone.cmake)
file(REMOVE gone.cmake)
file(WRITE made.cmake "\n\nfunction(old)\nset(x 1)\nendfunction()")
include(made.cmake)
file(WRITE made.cmake "function(a,b)\nendfunction()\nfunction(a,b)\nendfunction()")
include(made.cmake)
include(made.cmake)
old()
END
run 0 "$CMK" --coverage=lcov.info -P generate.cmake
lacks lcov.info gone.cmake
sed -n '/made.cmake/,$p' lcov.info | grep -e ^FN: -e ^DA: | xargs >record
is record 'FN:1,a_b FN:3,a_b@3 DA:1,2 DA:3,2'

# Under cmk test, all tests and their children add up, and test files do not count.
cat >test_lib.cmake <<'END'
include("${CMAKE_CURRENT_LIST_DIR}/lib.cmake")
function(test_fails)
  sign(-1)
  cmk_assert(FALSE)
endfunction()
function(test_child)
  execute_process(COMMAND "${CMAKE_COMMAND}" -P "${CMAKE_CURRENT_LIST_DIR}/child.cmake")
endfunction()
END
run 1 "$CMK" test --coverage lcov.info
has lcov.info FNDA:2,sign
has lcov.info DA:3,1
has lcov.info child.cmake
lacks lcov.info test_lib
has "$OUT" '5, 11-13, 17-18'
run 0 "$CMK" test --filter child --fail-under 50
run 1 "$CMK" test --filter child --fail-under 100
echo 'set(x 1)' >test_alone.cmake
run 1 "$CMK" test --fail-under 1 test_alone.cmake
has "$ERR" 'no script was measured'
[ -z "$(ls -A tmp)" ] || fail "temporary files are left"
