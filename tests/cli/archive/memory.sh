# Contents far larger than the memory allowed stream through, and a header's claim costs nothing.
capped() { (ulimit -v 24000 && exec "$CMK" "$@"); }
capped -E true 2>/dev/null || skip "cannot run under a memory cap"

dd if=/dev/null of=big bs=1048576 seek=40 2>/dev/null
mkdir out
for options in "czf a" "cf a --format=zip"; do
    run 0 capped -E tar $options --cmake-tar-compression-level=1 big
    cd out
    run 0 capped -E tar xf ../a
    cmp big ../big || fail "the contents differ"
    cd ..
done

"$CMK" -E tar cf /dev/stdout big | dd of=cut bs=512 count=4 2>/dev/null
run 1 capped -E tar xf cut
has "$ERR" "truncated"
