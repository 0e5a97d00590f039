# provoke SCRIPT TEXT...: the script fails, and each text is part of what it reports.
provoke() {
    printf '%s\n' "$1" >t.cmake
    shift
    run 1 "$CMK" -P t.cmake
    for text in "$@"; do
        has "$ERR" "$text"
    done
}

# points_at LINE MARKS: the last excerpt shows this numbered line with these marks under it.
points_at() {
    grep '^ *[0-9]* | ' "$ERR" | tail -n 2 >excerpt
    is excerpt "    $1
      | $2"
}
