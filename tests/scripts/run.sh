#!/bin/sh
# Usage: run.sh [--reference] INTERPRETER SCRIPT...
#
# Runs each script with -P in an empty folder, and checks it against the lines in it that start with:
#   #>        a line of standard output; together they are the whole of it
#   #!        part of a line of standard error; these must come in order
#   #?        the same, for cmk's own wording, which --reference does not expect
#   #status   the exit status, if not 0
#   #flags    options to put before -P
#   #cmk-only why a real cmake behaves otherwise; --reference skips the script
# Without a #! or #? line, standard error must be empty. <dir> stands for the folder.
set -u

reference=0
if [ "$1" = --reference ]; then
    reference=1
    shift
fi
. "${0%/*}/../scratch.sh"
make_absolute "$1"
interpreter=$absolute
shift
make_scratch

export LC_ALL=C TZ=UTC CMK_CMAKE_ROOT=
unset CLICOLOR_FORCE SOURCE_DATE_EPOCH
umask 022

judge='
function tidy(line,    at) {
    while ((at = index(line, dir)) > 0)
        line = substr(line, 1, at - 1) "<dir>" substr(line, at + length(dir))
    return line
}
function complain(text) { print text; bad = 1 }
/^#>/ { wanted_out = wanted_out substr($0, 4) "\n" }
/^#[!?]/ { expects_err = 1 }
/^#!/ || (/^#\?/ && !reference) { wanted_err[++wanted] = substr($0, 4) }
/^#status / { wanted_status = $2 }
END {
    while ((getline line < (dir ".out")) > 0)
        if (!reference || line !~ /^RegularExpression::/)
            out = out tidy(line) "\n"
    next_wanted = 1
    while ((getline line < (dir ".err")) > 0) {
        err = err tidy(line) "\n"
        if (next_wanted <= wanted && index(tidy(line), wanted_err[next_wanted]))
            next_wanted++
    }
    if (status != wanted_status + 0)
        complain("exit status " status ", expected " wanted_status + 0)
    if (out != wanted_out)
        complain("standard output:\n" out "expected:\n" wanted_out)
    if (next_wanted <= wanted)
        complain("standard error lacks: " wanted_err[next_wanted])
    if (!expects_err && err != "")
        complain("standard error should be empty")
    if (bad)
        printf "standard error:\n%s", err
    exit bad
}'

ran=0
failures=0
for script in "$@"; do
    flags=
    while read -r word rest; do
        case $reference$word in
        1#cmk-only) continue 2 ;;
        ?#flags) flags=$rest ;;
        esac
    done <"$script"
    ran=$((ran + 1))
    dir=$scratch/$ran
    mkdir "$dir" && cp "$script" "$dir" || exit 2
    (cd "$dir" && set -f && exec "$interpreter" $flags -P "${script##*/}") \
        </dev/null >"$dir.out" 2>"$dir.err"
    if ! awk -v status=$? -v dir="$dir" -v reference=$reference "$judge" "$script"; then
        echo "FAILED: $script"
        failures=$((failures + 1))
    fi
done
[ $ran -gt 0 ] || exit 77
[ $failures = 0 ]
