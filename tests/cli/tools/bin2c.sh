printf '\0\177\200\377' >bytes
run 0 "$CMK" -E bin2c <bytes
is "$OUT" "  0x00, 0x7F, 0x80, 0xFF"
run 0 "$CMK" -E bin2c --signed --trailing-comma -- bytes -
is "$OUT" "  0x00, 0x7F,-0x80,-0x01,"
run 0 "$CMK" -E bin2c --signed --decimal bytes new/array
is new/array "    0, 127,-128,  -1"
printf %033d 1 >long
run 0 "$CMK" -E bin2c --decimal long
[ "$(tail -n 1 "$OUT")" = "   49" ] || fail "a line holds 32 elements"

echo '@x@ {@a@} @length@' >template
run 0 "$CMK" -E bin2c --template-file=template --template-array-placeholder a bytes
is "$OUT" "$(printf '@x@ {\n  0x00, 0x7F, 0x80, 0xFF\n} 4')"

refuses() {
    reason=$1
    shift
    run 1 "$CMK" -E bin2c "$@"
    has "$ERR" "$reason"
}
refuses "length too early" --template-file template bytes
echo '@array@@array@' >template
refuses "array twice" --template-file template bytes
refuses "cannot name a placeholder" --template-file template --template-array-placeholder 'a b'
refuses "needs --template-file" --template-length-placeholder n
refuses "needs a value" --template-file
refuses "no option" --unsigned
refuses "before the files" bytes --signed
refuses "one file too many" a b c
refuses 'cannot read "missing"' missing
