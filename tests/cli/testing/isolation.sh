# Tests share nothing, run side by side, and are reported in order.
mkdir tmp
export TMPDIR="$PWD/tmp"
cat >test_apart.cmake <<'END'
foreach(n 1 2 3)
  function(test_apart_${n})
    file(GLOB found *)
    cmk_assert_equal("${found}" "")
    get_property(seen GLOBAL PROPERTY seen)
    cmk_assert(NOT seen AND NOT DEFINED ENV{SEEN})
    set_property(GLOBAL PROPERTY seen 1)
    set(ENV{SEEN} 1)
    file(WRITE locked/file text)
    file(CHMOD locked PERMISSIONS OWNER_READ)
    file(TOUCH "$ENV{TMPDIR}/litter")
  endfunction()
endforeach()
function(test_surroundings)
  cmk_assert_equal("${CMAKE_CURRENT_LIST_DIR}" "${HERE}")
  cmk_assert_equal("${CMAKE_CURRENT_LIST_FILE}" "${CMAKE_SCRIPT_MODE_FILE}")
  execute_process(COMMAND pwd OUTPUT_VARIABLE directory)
  cmk_assert_equal("${directory}" "${CMAKE_CURRENT_BINARY_DIR}\n")
  execute_process(COMMAND cat OUTPUT_VARIABLE input)
  cmk_assert_equal("${input}" "")
endfunction()
END
run 0 "$CMK" test -j1 -DHERE="$PWD" <test_apart.cmake
is "$ERR" ''
[ -z "$(ls -A tmp)" ] || fail "temporary files are left"

# The first test can end only after the second has run.
cat >order.cmake <<'END'
function(test_first)
  while(NOT EXISTS "${CMAKE_CURRENT_LIST_DIR}/second")
    execute_process(COMMAND "${CMAKE_COMMAND}" -E sleep 0.05)
  endwhile()
endfunction()
function(test_second)
  file(TOUCH "${CMAKE_CURRENT_LIST_DIR}/second")
endfunction()
END
run 0 "$CMK" test -j2 --timeout 60 order.cmake
sed -n 2,3p "$OUT" >progress
is progress 'test order.cmake::test_first ... ok
test order.cmake::test_second ... ok'
