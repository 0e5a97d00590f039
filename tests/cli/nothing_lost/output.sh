# Output that cannot be delivered is an error, and never lands in some other file.
echo 'message(STATUS hello)' >status.cmake
echo 'message(hello)' >notice.cmake
echo 'set(a 1)' >quiet.cmake
echo data >f
run 0 "$CMK" -E tar cf f.tar f

# with REDIRECTION ARGUMENT...
with() {
    redirection=$1
    shift
    eval '"$CMK" "$@"' "$redirection"
}

targets='&-'
[ ! -c /dev/full ] || targets="$targets /dev/full"
for target in $targets; do
    for arguments in '-P status.cmake' --version --help '-E echo a' '-E cat f' '-E sha256sum f' \
        '-E environment' '-E tar tf f.tar' '-E tar cf /dev/stdout f' 'test quiet.cmake'; do
        run 1 with ">$target" $arguments
        has "$ERR" cannot
    done
    run 1 with "2>$target" -P notice.cmake
    run 1 with "2>$target" --trace -P quiet.cmake
    run 0 with "<&- >$target 2>$target" -P quiet.cmake
done

# A reader that goes away ends the script.
printf 'while(1)\nmessage(STATUS more)\nendwhile()\n' >endless.cmake
{ "$CMK" -P endless.cmake 2>"$ERR" || echo $? >status; } | head -n 1 >/dev/null
is status 1
has "$ERR" 'cannot write to standard output'

# A file that is opened must not take the number of a closed stream.
printf 'file(LOCK lock)\nmessage(STATUS hello)\n' >t.cmake
run 1 with '>&-' -P t.cmake
is lock ''
echo 'file(DOWNLOAD "file://${CMAKE_CURRENT_LIST_DIR}/f" copy SHOW_PROGRESS)' >t.cmake
echo old >copy
run 1 with '>&-' -P t.cmake
lacks copy download
run 1 with '2>&-' -E tar cf a.tar missing f
run 0 "$CMK" -E tar tf a.tar
is "$OUT" f

# As under CMake, a closed input is an empty one.
echo 'execute_process(COMMAND cat COMMAND_ERROR_IS_FATAL ANY)' >t.cmake
run 0 with '<&-' -P t.cmake
