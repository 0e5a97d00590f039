# Help, and mistakes on the command line.
echo 'set(x 1)' >test_x.cmake
run 0 "$CMK" test --help
has "$OUT" '--junit=<file>'
has "$OUT" 'cmk_expect_error(MATCHES'
lacks "$OUT" worker

refuses() {
    message=$1
    shift
    run 2 "$CMK" test "$@"
    has "$ERR" "$message"
    is "$OUT" ''
}
refuses 'did you mean --filter?' --fitler x
refuses '--junit needs <file>' --junit
refuses 'at least 1' -j0
refuses 'at least 1' --jobs many
refuses 'number of seconds' --timeout 5s
refuses 'number of seconds' --timeout nan
refuses 'has no value' -Dx
refuses 'not a regular expression' --filter '*x'
refuses 'from 0 to 100' --fail-under=101
refuses 'No such file' missing
refuses 'pipe or a device' /dev/null

# A forgotten value must not cost the next word its file.
refuses 'looks like a script' --coverage test_x.cmake
refuses 'looks like an option' --junit --strict
refuses 'is a folder' --junit .
refuses 'is empty' --junit=
is test_x.cmake 'set(x 1)'

run 1 "$CMK" test --junit test_x.cmake/report.xml
has "$ERR" 'cannot write the report'
if [ -w /dev/full ]; then
    run 1 sh -c '"$0" test >/dev/full' "$CMK"
    has "$ERR" 'cannot write to standard output'
fi

run 0 env CLICOLOR_FORCE=1 "$CMK" test
has "$OUT" "$(printf '\033[32mok')"
