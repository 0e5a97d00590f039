# A script prints the same and ends the same with --explain as without.
cat >t.cmake <<'END'
message(STATUS "${CMAKE_ARGC} ${CMAKE_ARGV1} ${CMAKE_ARGV4} [${CMAKE_ARGV5}]")
cmake_language(EXIT 3)
END
run 3 "$CMK" --explain -P t.cmake --explain=message -- --explain
is "$OUT" '-- 5 -P --explain []'

# The narration reads variables without waking their watchers.
cat >t.cmake <<'END'
function(seen name access)
  message(STATUS "${access}")
endfunction()
variable_watch(x seen)
set(x 1)
if(x EQUAL "${x}")
endif()
END
run 0 "$CMK" --explain -P t.cmake
is "$OUT" '-- MODIFIED_ACCESS
-- READ_ACCESS
-- READ_ACCESS'

# Lines with the margin are the narration; the rest of standard error is the script's own.
without_margin() { grep -av -e '^ *[0-9a-z]* | ' -e '^  --> '; }
for script in "$ROOT"/docs/examples/0*.cmake "$ROOT"/tests/scripts/macros/*.cmake; do
    expected=0
    "$CMK" -P "$script" >../plain.out 2>../plain.err || expected=$?
    rm -rf ./*
    run "$expected" "$CMK" --explain -P "$script"
    rm -rf ./*
    cmp -s "$OUT" ../plain.out || fail "the standard output differs"
    [ "$(without_margin <"$ERR")" = "$(without_margin <../plain.err)" ] ||
        fail "the standard error differs"
done
