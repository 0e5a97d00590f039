run 0 "$CMK" -E echo -n "" "a  b"
is "$OUT" "-n  a  b"
run 0 sh -c '"$1" -E echo_append a b; "$1" -E echo c' sh "$CMK"
is "$OUT" "a bc"
run 0 env -i A=1 "$CMK" -E environment
is "$OUT" A=1
run 0 "$CMK" -E capabilities
has "$OUT" '"major":4,"minor":3,"patch":1,"string":"4.3.1"'

run 0 "$CMK" -E cmake_echo_color --switch= --red --progress-num=1 a --no-newline b c
is "$OUT" "$(printf 'a\nbc')"
run 0 env CLICOLOR_FORCE=1 "$CMK" -E cmake_echo_color --red --bold a --switch=OFF b
is "$OUT" "$(printf '\033[1m\033[31ma\033[0m\nb')"

run 1 sh -c '"$1" -E echo a >&-' sh "$CMK"
has "$ERR" "cannot write to standard output"
