# However an editor saves a script, and wherever, it does the same under -P, include() and cmk test.
cat >plain <<'END'
# A comment.
set(quoted "one
two \
three")
set(bracket [[
four
five]])
string(HEX "${quoted}|${bracket}|@" hex)
string(REPLACE "6f6e650a74776f2074687265657c666f75720a666976657c" "" rest ${hex})
message(STATUS "rest ${rest}") # The last line.
END
with_crlf() { awk '{ printf "%s\r\n", $0 }'; }

# runs_alike NAME BYTES: the script on standard input has these bytes in place of @.
runs_alike() {
    mkdir -p "$(dirname "$1")"
    cat >"$1"
    printf 'include("%s")\n' "$1" >outer.cmake
    for script in "$1" outer.cmake; do
        run 0 "$CMK" -P "$script"
        is "$OUT" "-- rest $2"
        is "$ERR" ''
    done

    { cat "$1" && printf '\nfunction(test_it)\ncmk_assert_equal(${rest} %s)\nendfunction()' "$2"; } >copy
    mv copy "$1"
    run 0 "$CMK" test "$1::test_it"
    has "$OUT" '1 passed'
}

runs_alike plain.cmake 40 <plain
{ printf '\357\273\277' && cat plain; } | runs_alike mark.cmake 40
with_crlf <plain | runs_alike crlf.cmake 40
{ printf '\357\273\277' && with_crlf <plain; } | runs_alike notepad.cmake 40
{ head -n 3 plain | with_crlf && tail -n +4 plain; } | runs_alike mixed.cmake 40
printf %s "$(cat plain)" | runs_alike no-final-newline.cmake 40
tr @ '\351' <plain | runs_alike latin-1.cmake e9
runs_alike 'My Documents/a script (1).cmake' 40 <plain
runs_alike "$(printf 'r\303\251sum\303\251/\303\251t\303\251.cmake')" 40 <plain

# Lines are counted alike too.
printf '\357\273\277# One.\r\n\r\nnonesuch()' >t.cmake
run 1 "$CMK" -P t.cmake
has "$ERR" 'CMake Error at t.cmake:3 (nonesuch):'
lacks "$ERR" note:
