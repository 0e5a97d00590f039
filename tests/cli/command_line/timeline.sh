# --profiling-format writes valid JSON, also when the script fails.
printf 'set(a "\\"")\nmessage(FATAL_ERROR stop)\n' >a.cmake
run 1 "$CMK" --profiling-format=google-trace --profiling-output=out.json -P a.cmake
cat >read.cmake <<'END'
file(READ out.json events)
string(JSON count LENGTH "${events}")
string(JSON arguments GET "${events}" 0 args functionArgs)
string(JSON phase GET "${events}" 3 ph)
message(STATUS "${count} ${arguments} ${phase}")
END
run 0 "$CMK" read.cmake
is "$OUT" '-- 4 a \" E'
run 1 "$CMK" --profiling-output=out.json -P a.cmake
has "$ERR" "need each other"
