# Whatever replaces a file leaves the old one whole, and no other, when there is no room for the new.
# For the commands that have tests of their own, see configure/, file/ and archive/.
with_small_disk() (ulimit -f 8 && exec "$CMK" "$@")

mkdir from to
awk 'BEGIN { for (i = 0; i < 20000; i++) print "set(a " i ")" }' >from/f
echo old >to/f
touch -t 200102030405 to/f
(cd from && "$CMK" -E tar cf ../f.tar f)

keeps() {
    run 1 with_small_disk "$@"
    has "$ERR" 'too large'
    is to/f old
    [ "$(ls -A to)" = f ] || fail "a temporary file is left"
}

for tool in copy copy_if_different copy_if_newer; do
    keeps -E $tool from/f to/f
done
keeps -E copy_directory from to
keeps -E copy_directory_if_different from to
keeps -E bin2c from/f to/f
keeps --coverage to/f -P from/f

for command in 'configure_file(from/f to/f COPYONLY)' \
    'file(DOWNLOAD "file://${CMAKE_CURRENT_LIST_DIR}/from/f" to/f)' \
    'file(ARCHIVE_EXTRACT INPUT f.tar DESTINATION to)' \
    'file(ARCHIVE_CREATE OUTPUT to/f PATHS from)'; do
    echo "$command" >t.cmake
    keeps -P t.cmake
done

# A log is written as it grows, so all that can be done is to say that it is incomplete.
run 1 with_small_disk --trace-redirect=trace -P from/f
has "$ERR" 'too large'

# No hard link leads into /proc, so this falls back on a copy.
if [ -r /proc/self/environ ]; then
    export PADDING="$(head -n 2000 from/f)"
    echo 'file(CREATE_LINK /proc/self/environ to/f COPY_ON_ERROR)' >t.cmake
    keeps -P t.cmake
fi
echo 'file(CREATE_LINK from/f to/f COPY_ON_ERROR)' >t.cmake
run 0 with_small_disk -P t.cmake
[ to/f -ef from/f ] && [ "$(ls -A to)" = f ] || fail "the link should take the old file's place"
