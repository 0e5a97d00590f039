# No way of removing a tree follows a link out of it.
mkdir -p kept/below
echo kept >kept/below/f
chmod 555 kept/below

# spares ARGUMENT...: cmk removes "tree", both when it holds links and when it is one.
spares() {
    mkdir -p tree/deeper
    ln -s ../kept tree/relative
    ln -s "$PWD/kept/below" tree/deeper/absolute
    ln -s ../kept/below/f tree/file
    ln -s . tree/loop
    ln -s nowhere tree/dangling
    for round in holds is; do
        run 0 "$CMK" "$@"
        [ ! -e tree ] && [ ! -h tree ] || fail "the tree that $round a link is still there"
        is kept/below/f kept
        [ $round = is ] || ln -s kept tree
    done
}

for name in tree tree/ tree//; do
    echo "file(REMOVE_RECURSE $name)" >t.cmake
    spares -P t.cmake
    spares -E rm -rf $name
    spares -E remove_directory $name
done

# Nor does clearing up after a test.
echo "file(CREATE_LINK \"$PWD/kept\" link SYMBOLIC)" >t.cmake
run 0 "$CMK" test t.cmake
is kept/below/f kept
[ -n "$(find kept/below -prune -perm 555)" ] || fail "the permissions of the target were changed"
