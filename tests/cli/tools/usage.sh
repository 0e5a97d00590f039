# Finding out which tools there are, and how they are used.
run 1 "$CMK" -E
has "$ERR" "  rename <old> <new>"
lacks "$ERR" cmake_echo_color
run 1 "$CMK" -E make_directroy a
has "$ERR" "did you mean make_directory?"
run 1 "$CMK" -E zzzzzz
has "$ERR" "cmk -E help"
run 1 "$CMK" -E rename a
has "$ERR" "needs 2 arguments, but got 1"
has "$ERR" "usage: cmk -E rename <old> <new>"
run 1 "$CMK" -E rename a b c
has "$ERR" '"c" is one argument too many'
