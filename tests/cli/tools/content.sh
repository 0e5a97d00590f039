printf 'a\n' >lf
printf 'a\r\n' >crlf
printf 'a\n\n' >longer
printf b >./-b

run 0 "$CMK" -E cat lf - -- -b <lf
is "$OUT" "$(printf 'a\na\nb')"
for bad in missing . -b; do
    run 1 "$CMK" -E cat "$bad" lf
    is "$OUT" a
    has "$ERR" "\"$bad\""
done

run 0 "$CMK" -E compare_files lf lf
run 1 "$CMK" -E compare_files lf crlf
run 1 "$CMK" -E compare_files missing missing
run 0 "$CMK" -E compare_files --ignore-eol lf crlf
run 1 "$CMK" -E compare_files --ignore-eol lf longer
run 2 "$CMK" -E compare_files lf lf lf

run 2 "$CMK" -E md5sum missing . lf
is "$OUT" "60b725f10c9c85c70d97880dfe8191b3  lf"
for case in sha1:da39a3ee sha224:d14a028c sha256:e3b0c442 sha384:38b060a7 sha512:cf83e135; do
    run 0 "$CMK" -E "${case%:*}sum" - </dev/null
    has "$OUT" "${case#*:}"
done
