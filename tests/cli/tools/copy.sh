echo a >a && echo b >b && chmod 755 a && mkdir d e

run 0 "$CMK" -E copy a new/deep/c
is new/deep/c a
[ -x new/deep/c ] || fail "a copy keeps the permissions"
run 1 "$CMK" -E copy a missing b d
has "$ERR" 'cannot copy "missing"'
is d/b b
run 0 "$CMK" -E copy a -t e b
is e/a a
is e/b b
run 0 "$CMK" -E copy a a
is a a
run 1 "$CMK" -E copy a b nowhere
has "$ERR" '"nowhere" is not a directory'
run 1 "$CMK" -E copy a nowhere/
run 1 "$CMK" -E copy a b -t
run 0 "$CMK" -E copy d shell
[ -d shell ] && [ ! -e shell/a ] || fail "copy takes a directory without what it holds"

# The conditional forms leave a good copy alone.
touch -t 200001010000 d/a d/b && touch -t 200101010000 mark && echo changed >b
run 0 "$CMK" -E copy_if_different a b d
is d/b changed
[ -z "$(find d/a -newer mark)" ] || fail "an equal file was copied"
run 0 "$CMK" -E copy_if_newer mark b
is b changed
run 0 "$CMK" -E copy_if_newer b mark
is mark changed
