# When writing fails or the template is malformed, the old output stays whole and nothing is left over.
mkdir folder
echo old >folder/out
with_small_disk() { (trap '' XFSZ && ulimit -f 8 && exec "$@"); }

for command in 'configure_file(in folder/out)' 'file(CONFIGURE OUTPUT folder/out CONTENT "@big@")'; do
    echo '@big@' >in
    printf 'string(REPEAT x 100000 big)\n%s\n' "$command" >script.cmake
    run 1 with_small_disk "$CMK" -P script.cmake
    has "$ERR" "cannot write"
    is folder/out old
done

printf 'fine\n${not fine}\n' >in
echo 'configure_file(in folder/out)' >script.cmake
run 1 "$CMK" -P script.cmake
is folder/out old

ls -A folder >list
is list out
