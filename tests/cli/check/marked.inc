# marked [OPTION...] <SCRIPT: checks the script, in which "#! rule" ends each line that should get a
# finding. No other line may get one.
marked() {
    cat >marked.cmake
    awk '{ n = split($0, part, "#! "); for (i = 2; i <= n; i++) print NR, part[i] }' marked.cmake |
        sed 's/ *$//' >expected
    run "$([ -s expected ] && echo 1 || echo 0)" "$CMK" check "$@" marked.cmake
    sed 's/^marked.cmake:\([0-9]*\):.*\[\(.*\)\]$/\1 \2/' "$OUT" >found
    diff expected found || fail "the findings differ from the marks"
}
