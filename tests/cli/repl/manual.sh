# The sessions that docs/interactive.md shows are what cmk prints.

# replay PROMPT ARGUMENT...: takes the block that starts with the prompt, and pipes in its entries.
replay() {
    awk -v prompt="$1" '
        index($0, prompt) == 1 { is_inside = 1 }
        /^```/ { is_inside = 0 }
        !is_inside { next }
        index($0, prompt) == 1 || /^\.\.\. / { print substr($0, length(prompt) + 1) >"entries"; next }
        { print }' "$ROOT/docs/interactive.md" >shown
    shift
    run 0 "$CMK" "$@" <entries
    is "$OUT" "$(cat shown)"
    rm entries
}

replay 'cmk> ' repl
cp "$ROOT/docs/examples/shadow.cmake" .
replay '(cmk) ' debug shadow.cmake
