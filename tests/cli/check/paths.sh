# Which files are checked, and what happens when the command line is wrong.
mkdir -p "src/a é" build/sub .git vendor/lib empty
for file in CMakeLists.txt "src/a é/b.cmake" src/notes.txt build/sub/c.cmake .git/d.cmake \
    vendor/lib/e.cmake; do
    echo 'message(ERROR a)' >"$file"
done
touch build/CMakeCache.txt
echo '@PACKAGE_INIT@' >src/config.cmake
echo '%{packages}' >src/list.in.cmake
ln -s .. src/loop
ln -s nowhere src/dangling.cmake

checked() {
    run 1 "$CMK" check "$@"
    cut -d: -f1 "$OUT" | tr '\n' ',' >files
}
checked && is files "CMakeLists.txt,src/a é/b.cmake,vendor/lib/e.cmake,"
checked src "src/a é/b.cmake" && is files "src/a é/b.cmake,"
checked --exclude vendor --exclude='*.txt' && is files "src/a é/b.cmake,"
checked src/notes.txt src/config.cmake build && is files "src/notes.txt,src/config.cmake,build/sub/c.cmake,"
checked - <CMakeLists.txt && is files "<stdin>,"

# Nothing is run.
echo 'file(WRITE ran "")' >writes.cmake
run 0 "$CMK" check writes.cmake
is "$OUT" ""
[ ! -e ran ] || fail "the script was run"

run 2 "$CMK" check missing.cmake CMakeLists.txt
has "$ERR" 'cannot read "missing.cmake"'
has "$OUT" "[message-mode]"
run 2 "$CMK" check empty
has "$ERR" "there is no *.cmake or CMakeLists.txt file"
run 2 "$CMK" check --format=xml
has "$ERR" "text, github and sarif"
run 2 "$CMK" check --select too-now
has "$ERR" "did you mean too-new?"
run 2 "$CMK" check --ignore ""
has "$ERR" 'no rule named ""'
for version in latest 3. 0 ""; do
    run 2 "$CMK" check --min-version "$version"
    has "$ERR" "needs a version such as 3.16"
done
run 2 "$CMK" check --fromat=text
has "$ERR" "--format"
if [ -w /dev/full ]; then
    run 2 sh -c '"$0" check >/dev/full' "$CMK"
fi
run 0 "$CMK" check --help
has "$OUT" "--min-version"
