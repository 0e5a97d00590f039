run 0 "$CMK" -E make_directory d/sub e d
run 0 "$CMK" -E touch a d/sub/b
run 0 "$CMK" -E touch_nocreate a absent
[ -f a ] && [ -f d/sub/b ] && [ ! -e absent ] || fail "touch made the wrong files"
run 1 "$CMK" -E touch absent/a
run 1 "$CMK" -E make_directory a later
[ -d later ] || fail "the other directories are still made"

echo text >b
run 0 "$CMK" -E rename b a
is a text
run 1 "$CMK" -E rename b a
has "$ERR" 'cannot rename "b" to "a"'

run 0 "$CMK" -E create_symlink nowhere link
run 0 "$CMK" -E create_symlink a link
is link text
run 1 "$CMK" -E create_symlink a d
echo old >hard
run 1 "$CMK" -E create_hardlink absent hard
is hard old
run 0 "$CMK" -E create_hardlink a hard
run 0 "$CMK" -E create_hardlink a a
echo more >a
is hard more

echo library >e/l.1.2
run 0 "$CMK" -E cmake_symlink_library e/l.1.2 e/l.1 e/l
run 0 "$CMK" -E cmake_symlink_executable e/l.1.2 e/l.1.2
is e/l library
