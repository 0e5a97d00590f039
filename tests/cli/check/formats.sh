# The three formats, with a file name and a word that would break each if they were not escaped.
name=$(printf 'a,b:%%"\n::error c.cmake')
printf '\nlist("100%%\\"\\n::error \303\251" a)\nmessage(ERROR a)\n' >"$name"

run 1 "$CMK" check
[ "$(wc -l <"$OUT")" -eq 2 ] || fail "each finding should be one line"
has "$OUT" 'a,b:%"%0A::error c.cmake:3:9: warning: "ERROR" is not a mode'

run 1 "$CMK" check --format=github
[ "$(wc -l <"$OUT")" -eq 2 ] || fail "each finding should be one line"
has "$OUT" '::error file=a%2Cb%3A%25"%0A%3A%3Aerror c.cmake,line=2,col=6,title=unknown-subcommand::"100%25'
has "$OUT" '::warning file=a%2Cb'

cat >show.txt <<'END'
file(READ report.sarif sarif)
function(show)
  string(JSON value GET "${sarif}" runs 0 ${ARGN})
  message("${value}")
endfunction()
string(JSON count LENGTH "${sarif}" runs 0 results)
message("${count} results")
show(invocations 0 executionSuccessful)
if(count GREATER 0)
  string(JSON rule GET "${sarif}" runs 0 results 1 ruleIndex)
  show(tool driver rules ${rule} id)
  show(results 1 ruleId)
  show(results 1 level)
  show(results 1 locations 0 physicalLocation artifactLocation uri)
  foreach(key startLine startColumn endLine endColumn)
    show(results 1 locations 0 physicalLocation region ${key})
  endforeach()
  show(results 0 message text)
endif()
END
sarif() {
    status_wanted=$1
    shift
    run "$status_wanted" "$CMK" check --format=sarif "$@"
    cp "$OUT" report.sarif
    run 0 "$CMK" -P show.txt
}

run 1 "$CMK" check --select unknown-subcommand
message=$(sed 's/.*:2:6: error: //; s/ \[unknown-subcommand\]$//' "$OUT")
sarif 1
is "$ERR" "2 results
ON
message-mode
message-mode
warning
a%2Cb%3A%25%22%0A%3A%3Aerror%20c.cmake
3
9
3
14
$message"

sarif 0 --select too-new
is "$ERR" "0 results
ON"
sarif 2 missing.cmake
is "$ERR" "0 results
OFF"

# Bytes that are not UTF-8 do not reach the JSON.
printf 'list(caf\351 a)\nlist(\377 a)\n' >latin.txt
sarif 1 latin.txt
! grep -q '[^ -~]' report.sarif || fail "the report should be ASCII"
