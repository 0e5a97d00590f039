# The letters and options of -E tar, and its listings.
mkdir d
echo hello >d/a
ln -s a d/link
echo dash >./--dash
mkfifo pipe

printf 'd/a\r\n\n--add-file=--dash\n' >list
run 0 "$CMK" -E tar -cvf a.tar --files-from=list --mtime=2020-01-02 "$PWD/d/link" pipe
is "$OUT" "d/a
--dash
d/link
pipe"
run 0 "$CMK" -E tar tf a.tar ./d/ -- --dash
is "$OUT" "d/a
--dash
d/link"
run 0 "$CMK" -E tar tvf a.tar '*k'
has "$OUT" " 0  2 Jan  2020 d/link -> a"
run 1 "$CMK" -E tar tf a.tar a
has "$ERR" 'nothing in the archive matches "a"'

"$HELPERS/make_tar" file f abc link l f device c "" >odd.tar
run 0 sh -c 'cat odd.tar | "$0" -E tar tvf /dev/stdin' "$CMK"
is "$OUT" "-r-sr-sr-x  0 0      0           3  9 Sep  2001 f
hr-sr-sr-x  0 0      0           0  9 Sep  2001 l link to f
cr-sr-sr-x  0 0      0         0,0  9 Sep  2001 c"

mkdir out && cd out
touch -t 202101010000 ../since
run 0 "$CMK" -E tar xvf ../a.tar d/a pipe
is "$OUT" "x d/a
x pipe"
[ -p pipe ] && [ ../since -nt d/a ] || fail "the pipe or the time was lost"
run 0 "$CMK" -E tar xf ../a.tar --touch
[ d/a -nt ../since ] || fail "--touch was ignored"

# An archive does not swallow itself, and with SOURCE_DATE_EPOCH it does not depend on the clock.
run 0 env SOURCE_DATE_EPOCH=1000 "$CMK" -E tar czf self.tgz --format=pax .
cp self.tgz ../first.tgz
touch d/a
run 0 env SOURCE_DATE_EPOCH=1000 "$CMK" -E tar czf self.tgz --format=pax "$PWD"
cmp self.tgz ../first.tgz || fail "the archive is not reproducible"
cd ..

run 0 "$CMK" -E tar cf raw --format=raw --cmake-tar-threads=2 d/a
is raw hello
run 0 "$CMK" -E tar cqf empty.tar
has "$ERR" 'unknown letter "q"'
has "$ERR" "will be empty"

refuses() {
    reason=$1
    shift
    run 1 "$CMK" -E tar "$@"
    has "$ERR" "$reason"
}
echo -x >list
refuses "usage:" cf
refuses "no action" f a.tar
refuses "more than one compression" cjf a.tar --lzma d
refuses 'no option "--frob"' cf a.tar --frob d
refuses '"7zip"' cf a.tar --format=7zip d
refuses '"rar"' cf a.tar --cmake-tar-compression-method=rar d
refuses "PPMd" cf a.tar --cmake-tar-compression-method=ppmd d
refuses "no compression" cf a.tar --cmake-tar-compression-level=1 d
refuses "not a level" czf a.tar --cmake-tar-compression-level=10 d
refuses "threads" cf a.tar --cmake-tar-threads=many d
refuses "not a date" cf a.tar --mtime=soon d
refuses "--add-file" cf a.tar --files-from=list
refuses '"missing"' cf a.tar --files-from=missing
refuses 'cannot create "missing/a.tar"' cf missing/a.tar d
refuses 'cannot open "missing"' xf missing
