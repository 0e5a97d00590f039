# A failure names its cause and leaves existing files whole.
cat "$ROOT"/src/base/*.c >big
cp big original
for options in "cf a" "czf a" "cf a --format=zip"; do
    run 0 "$CMK" -E tar $options big
    dd if=a of=cut bs=3000 count=1 2>/dev/null
    run 1 "$CMK" -E tar xf cut
    has "$ERR" "truncated"
    cmp big original || fail "the old file was damaged"
done

cp a before
run 1 env PATH=/nowhere "$CMK" -E tar cJf a big
has "$ERR" 'needs the program "xz"'
mkdir bin
printf '#!/bin/sh\necho "out of order" >&2\nexit 3\n' >bin/zstd
chmod +x bin/zstd
run 1 env PATH="$PWD/bin" "$CMK" -E tar cf a --zstd big
has "$ERR" "out of order"
run 1 sh -c 'ulimit -f 4; exec "$0" -E tar cf a big' "$CMK"
has "$ERR" "cannot write"
run 1 "$CMK" -E tar cf a --format=raw big original
has "$ERR" "exactly one"
cmp a before || fail "the old archive was damaged"

printf 'BZh91AY&SY' >a.bz2
run 1 env PATH=/nowhere "$CMK" -E tar tf a.bz2
has "$ERR" 'needs the program "bzip2"'

# The files that can be read are still packed.
mkfifo pipe
run 1 "$CMK" -E tar cf a --format=zip missing pipe big
has "$ERR" 'cannot read "missing"'
has "$ERR" '"pipe" is a kind of file'
run 0 "$CMK" -E tar tf a
is "$OUT" big

[ "$(ls -A | wc -l)" -eq 8 ] || fail "a temporary file was left: $(ls -A)"
