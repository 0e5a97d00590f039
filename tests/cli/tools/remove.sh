gone() { [ ! -e "$1" ] && [ ! -h "$1" ] || fail "$1 should be gone"; }
mkdir kept d && echo kept >kept/file && ln -s ../kept d/link && touch a b ./-c

run 1 "$CMK" -E rm missing a
gone a
run 0 "$CMK" -E rm -f missing -- -c
gone ./-c
run 1 "$CMK" -E rm -f d
has "$ERR" "add -r"
run 1 "$CMK" -E rm -x b
run 1 "$CMK" -E rm -rf ""
run 0 "$CMK" -E rm -R d
gone d

run 1 "$CMK" -E remove kept b
run 0 "$CMK" -E remove -f kept missing b
gone b

mkdir -p d/sub && ln -s kept link && ln -s kept slashed
run 0 "$CMK" -E remove_directory d missing link slashed/ kept/file
gone d
gone link
is kept/file kept
