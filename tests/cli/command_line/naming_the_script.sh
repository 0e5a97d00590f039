# With -P, without it, and on standard input, a script sees the same arguments.
echo 'message(STATUS "${CMAKE_ARGC} ${CMAKE_ARGV1} ${CMAKE_ARGV4}")' >"été args.cmake"
run 0 "$CMK" -P "été args.cmake" -- --help
is "$OUT" "-- 5 -P --help"
run 0 "$CMK" "été args.cmake" -- --help
is "$OUT" "-- 5 -P --help"
run 0 "$CMK" -P - -- --help <"été args.cmake"
is "$OUT" "-- 5 -P --help"

run 1 "$CMK" -P missing.cmake
has "$ERR" 'cannot read the script "missing.cmake": No such file'
run 1 "$CMK" -P .
has "$ERR" "Is a directory"
run 1 "$CMK" -P
has "$ERR" "-P needs <script>"
run 1 "$CMK" -DA=1
has "$ERR" "there is no script to run"
