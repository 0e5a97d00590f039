# A recursive removal ends at the first entry that it may not remove, and spares the rest.
[ "$(id -u)" = 0 ] && command -v setpriv >/dev/null || skip "needs root, to act as another user"
chmod 755 ..
cp "$CMK" cmk
for name in a b; do
    mkdir -p tree/$name/locked
    touch tree/$name/locked/file
done
chown 65534 tree tree/a tree/b
chmod 500 tree/a tree/b

# Whichever directory comes first is made writable on the way in; the other is never entered.
run 1 setpriv --reuid=65534 ./cmk -E rm -r tree
find tree/a tree/b -prune -perm 500 | wc -l | xargs >spared
is spared 1
