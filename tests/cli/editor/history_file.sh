# The history file is bounded, shared by sessions that run at once, and unharmed by failures.
. "$ROOT/tests/cli/terminal.inc"
file=$XDG_STATE_HOME/cmk/repl_history
mkdir -p "${file%/*}"

steps() {
    awk -v name="$1" -v count="$2" 'BEGIN {
        for (i = 1; i <= count; i++) print "enter set(" name " " i ")\nsee " name " = \"" i "\""
        print "row cmk> |\ntype ^D\nends 0" }'
}

# Just under the limit, so that one session trims it while the others append.
awk 'BEGIN { for (i = 10000; i < 43810; i++) print "set(old_" i "\n\t" i "_and_more)" }' >"$file"
chmod 600 "$file"
jobs=
for name in a b c; do
    steps $name 30 | "$HELPERS/terminal_driver" "$CMK" repl >"screen_$name" &
    jobs="$jobs $!"
done
for job in $jobs; do wait "$job" || fail "a session failed"; done
[ "$(grep -c '^set([abc] [0-9]*)$' "$file")" = 90 ] || fail "entries were lost"
[ "$(wc -c <"$file")" -lt 800000 ] || fail "the file was not trimmed"
head -n 1 "$file" | grep -q '^set(old_' || fail "it should start with a whole entry"
[ -n "$(find "$file" -perm 600)" ] || fail "no longer private"

# An editor may leave the last line open.
printf 'by hand' >"$file"
steps d 1 | on_terminal repl
is "$file" "by hand
set(d 1)"

# There is room for only half of the next entry.
awk 'BEGIN { for (i = 0; i < 127; i++) print "abc" }' >"$file"
cp "$file" before
steps e 2 >steps
run 0 "$HELPERS/terminal_driver" sh -c 'ulimit -f 1; exec "$0" repl' "$CMK" <steps
has "$OUT" "cannot keep the history"
cmp -s "$file" before || fail "the file has changed"

rm "$file" && ln -s /dev/null "$file"
steps f 1 | on_terminal repl
lacks "$OUT" "cannot keep"

rm "$file" && mkdir "$file"
steps g 1 | on_terminal repl
has "$OUT" "cannot keep the history"
