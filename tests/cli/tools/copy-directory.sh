mkdir -p d/sub e && echo x >d/sub/x && echo y >e/y && ln -s sub d/link

for tool in copy_directory copy_directory_if_different copy_directory_if_newer; do
    run 0 "$CMK" -E $tool d e $tool
    is $tool/link/x x
    is $tool/y y
    [ ! -h $tool/link ] || fail "links are followed"
done
run 1 "$CMK" -E copy_directory missing copy
[ ! -e copy ] || fail "nothing should be made"

# Neither a copy within the original nor a circle of links goes on for ever.
run 0 "$CMK" -E copy_directory e e/inner
run 0 "$CMK" -E copy_directory e e/inner
[ "$(ls e/inner)" = y ] || fail "the copy was copied"
ln -s .. d/sub/up
run 1 "$CMK" -E copy_directory d copy
has "$ERR" '"d/link/up"'
