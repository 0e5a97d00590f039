# Archives pass both ways between cmk and the system's tar, gzip, zip and other compressors.
have() { command -v "$1" >/dev/null; }
have tar && have gzip || skip "needs tar and gzip"

long=$(printf '%0120d' 0)
mkdir -p "tree/$long/$long" tree/empty tree/private
echo deep >"tree/$long/$long/file"
cat "$ROOT"/src/base/*.c >"tree/with space é"
: >tree/nothing
echo 'echo' >tree/script
ln tree/script tree/twin
ln -s "$long/$long/file" tree/link
chmod 755 tree/script && chmod 700 tree/private
touch -t 202001020304.06 tree/script

describe() { (cd "$1" && find tree -exec ls -ld {} + | awk '{print substr($1, 1, 10), $NF}' | sort); }

# unpacks COMMAND...: run in an empty folder, it must restore the tree.
unpacks() {
    rm -rf out && mkdir out && cd out
    run 0 "$@"
    cd ..
    diff -r tree out/tree || fail "contents differ"
    [ "$(describe .)" = "$(describe out)" ] || fail "kinds or permissions differ"
    [ -z "$(find out/tree/script -newer tree/script)" ] || fail "the time was lost"
}

for format in paxr pax gnutar; do
    run 0 "$CMK" -E tar czf a.tgz --format=$format tree
    unpacks tar xzf ../a.tgz
done
for format in pax gnu; do
    tar cf a.tar --format=$format tree 2>/dev/null || continue
    gzip -f a.tar
    unpacks "$CMK" -E tar xf ../a.tar.gz
    [ out/tree/script -ef out/tree/twin ] || fail "the hard link was lost"
done

for method in bzip2 xz lzma zstd; do
    have $method || continue
    run 0 "$CMK" -E tar cf a.x --cmake-tar-compression-method=$method \
        --cmake-tar-compression-level=1 tree
    $method -d <a.x >a.tar
    unpacks tar xf ../a.tar
    $method -1 <a.tar >a.x
    unpacks "$CMK" -E tar xf ../a.x
    run 0 "$CMK" -E tar cf a.zip --format=zip --cmake-tar-compression-method=$method \
        --cmake-tar-compression-level=1 tree
    unpacks "$CMK" -E tar xf ../a.zip
done

rm "tree/with space é" # unzip spells it by the locale.
cat "$ROOT"/src/base/*.c >tree/text
if have unzip; then
    run 0 "$CMK" -E tar cf a.zip --format=zip tree
    unpacks unzip -q ../a.zip
fi
if have zip; then
    for option in -9 -0 -fz -X; do
        rm -f a.zip && zip -qry $option a.zip tree
        unpacks "$CMK" -E tar xf ../a.zip
    done
    cat tree/text a.zip >installer
    unpacks "$CMK" -E tar xf ../installer
    zip -q -P secret locked.zip tree/text
    run 1 "$CMK" -E tar xf locked.zip
    has "$ERR" "encrypted"
fi
