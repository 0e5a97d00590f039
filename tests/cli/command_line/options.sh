# Help, the version, and options that are wrong.
run 0 "$CMK" --version
has "$OUT" "cmake version 4.3.1"
run 0 "$CMK" --help
has "$OUT" "--trace-source=<file>"

echo 'message(STATUS ran)' >a.cmake
run 1 "$CMK" --trace-expnad a.cmake
has "$ERR" "did you mean --trace-expand?"
run 0 "$CMK" --trace-expnad -P a.cmake
has "$ERR" "did you mean --trace-expand?"
is "$OUT" "-- ran"
run 0 "$CMK" --nothing-like-an-option -P a.cmake
is "$ERR" ""
run 1 "$CMK" --log-level=loud -P a.cmake
has "$ERR" '"loud" is not a log level'
run 1 "$CMK" --trace=yes a.cmake
has "$ERR" "--trace takes no value"
