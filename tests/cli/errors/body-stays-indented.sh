# A long line number must not push the excerpt out of the body, which is indented by two spaces.
awk 'BEGIN { while (n++ < 1234) print ""; print "list()" }' >long.cmake
run 1 "$CMK" -P long.cmake
has "$ERR" "  1235 | list()"
has "$ERR" "       | ^^^^"
