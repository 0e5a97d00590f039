# Options, the script's arguments, and running again.
cat >main.cmake <<'END'
set(runs "${runs}x")
message(STATUS "${runs} ${A} ${CMAKE_ARGC} ${CMAKE_ARGV3} ${CMAKE_ARGV5} ${CMAKE_ARGV6}")
END

run 0 "$CMK" debug -DA=1 -P main.cmake -- one -DA=2 <<'END'
run
start
run -- "two words" [[three]]
file(WRITE main.cmake "cmake_language(EXIT 0)")
run
END
is "$OUT" '-- x 1 7 main.cmake one -DA=2
The script has ended with exit status 0.
main.cmake:1
=>   1 | set(runs "${runs}x")
-- x 1 7 main.cmake two words three
The script has ended with exit status 0.
The script has ended with exit status 0.'

echo 'cmake_language(EXIT 4)' >main.cmake
echo run | run 4 "$CMK" debug main.cmake
printf 'file(WRITE main.cmake "if(")\nrun\nlist\nb 1\nhelp\nhelp b\nhelp list GET\n' |
    run 1 "$CMK" debug main.cmake
has "$ERR" "never closed"
has "$OUT" "backtrace, bt"
has "$OUT" "list(GET <list>"

run 1 "$CMK" debug main.cmake </dev/null
has "$ERR" "never closed"
run 1 "$CMK" debug missing.cmake </dev/null
has "$ERR" "cannot read the script"
run 1 "$CMK" debug
has "$ERR" "no script to debug"
run 1 "$CMK" debug -
has "$ERR" "must be a file"
run 1 "$CMK" debug --nonsense main.cmake
has "$ERR" "is not an option"
run 0 "$CMK" debug --help
has "$OUT" "Usage: cmk debug"
