# A write that fails is an error, and a copy that fails leaves the old file whole.
with_small_disk() (ulimit -f 8 && exec "$@")

mkdir from to
awk 'BEGIN { for (i = 0; i < 20000; i++) print i }' >from/f
touch -t 200102030405 from/f
echo old >to/f

for command in 'COPY_FILE from/f to/f' 'COPY from/f DESTINATION to' 'INSTALL from/ DESTINATION to'
do
    echo "file($command)" >t.cmake
    run 1 with_small_disk "$CMK" -P t.cmake
    has "$ERR" 'cannot write'
    is to/f old
    run 0 ls -A to
    is "$OUT" f
done

for mode in WRITE APPEND; do
    printf 'file(READ from/f text)\nfile(%s big "${text}")\n' $mode >t.cmake
    run 1 with_small_disk "$CMK" -P t.cmake
    has "$ERR" 'cannot write'
    if [ -c /dev/full ]; then
        echo "file($mode /dev/full text)" >t.cmake
        run 1 "$CMK" -P t.cmake
        has "$ERR" 'No space left'
    fi
done
