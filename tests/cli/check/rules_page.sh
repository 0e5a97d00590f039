# In docs/rules.md every rule has a wrong example, which gets that finding, and a right one, which
# gets none. An example in sh writes its script to standard output.
page=$ROOT/docs/rules.md
awk '/^### /            { rule = $2 }
     /^```$/            { file = "" }
     file               { print >file }
     /^```./            { language = substr($0, 4) }
     /^# (wrong|right)$/ { file = rule "." $2 "." language }' "$page"

run 0 "$CMK" check --list-rules
cp "$OUT" rules
[ "$(wc -l <rules)" -eq "$(grep -c '^### ' "$page")" ] || fail "the page should have each rule once"
while read -r rule severity default summary; do
    has "$page" "| [$rule](#$rule) | $severity | $default |"
    for kind in wrong right; do
        [ ! -f "$rule.$kind.sh" ] || sh "$rule.$kind.sh" >"$rule.$kind.cmake"
    done
    run 1 "$CMK" check --select all "$rule.wrong.cmake"
    has "$OUT" "[$rule]"
    run 0 "$CMK" check --select all "$rule.right.cmake"
done <rules
