# An archive that is cut short or lies about a size is an error. It costs no memory, and harms no file.
. "$ROOT/tests/cli/limits/common"
mkdir out
echo old >out/f
awk 'BEGIN { for (i = 0; i < 2000; i++) print i * i }' >f

# rejects ARCHIVE REASON
rejects() {
    refuses "file(ARCHIVE_EXTRACT INPUT $1 DESTINATION out)" "$2"
    is out/f old
    [ "$(ls -A out)" = f ] || fail "a temporary file is left"
}

# patch FILE OFFSET BYTES, which are written as for printf.
patch() { printf "$3" | dd of="$1" bs=1 seek="$2" conv=notrunc 2>/dev/null; }

for options in 'cf whole' 'czf whole' 'cf whole --format=zip'; do
    run 0 "$CMK" -E tar $options f
    for length in 300 513 3000; do
        dd if=whole of=cut bs=$length count=1 2>/dev/null
        rejects cut 'archive'
    done
    has "$ERR" truncated
done

# lying_tar TYPE: the first header has this type and claims 8 GiB, with a checksum to match.
lying_tar() {
    run 0 "$CMK" -E tar cf lie --format=gnutar f
    patch lie 124 77777777777
    patch lie 148 "        $1"
    sum=$(od -An -v -tu1 -N512 lie | awk '{ for (i = 1; i <= NF; i++) sum += $i } END { print sum }')
    patch lie 148 "$(printf %06o "$sum")"
}
lying_tar 0
rejects lie truncated
for type in L x; do
    lying_tar $type
    rejects lie 'limit of 1048576 bytes'
done

# lying_zip FIELD BYTES: changes a field of the entry in the directory, which the last record locates.
lying_zip() {
    run 0 "$CMK" -E tar cf lie --format=zip f
    directory=$(od -An -tu1 -j$(($(wc -c <lie) - 6)) -N2 lie | awk '{ print $1 + 256 * $2 }')
    patch lie $((directory + $1)) "$2"
}
lying_zip 20 '\377\377\377\177'
rejects lie 'more bytes than the archive has'
for size in '\377\377\377\177' '\1\0\0\0'; do
    lying_zip 24 "$size"
    rejects lie size
done
