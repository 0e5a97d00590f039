#!/bin/sh
# Usage: run.sh CMK TEST
#
# Runs a shell test in an empty folder. The test drives the binary with the functions below and
# stops at the first expectation that fails. It can use $CMK, $ROOT (the project's folder) and
# $HELPERS (the programs built from tests/helpers).
set -eu

. "${0%/*}/../scratch.sh"
make_absolute "$1" && CMK=$absolute
make_absolute "$2" && TEST=$absolute
ROOT=$(cd "${0%/*}/../.." && pwd)
HELPERS=${HELPERS:-${CMK%/*}/tests}

make_scratch
mkdir "$scratch/work" && cd "$scratch/work"
export LC_ALL=C TZ=UTC CMK_CMAKE_ROOT= XDG_STATE_HOME="$scratch/state"
unset CLICOLOR_FORCE NO_COLOR SOURCE_DATE_EPOCH
umask 022

# Where the last command's standard output and standard error are.
OUT=$scratch/out
ERR=$scratch/err
last=

fail() {
    echo "FAILED: $*"
    echo "after: $last"
    tail -n 100 "$OUT" "$ERR" 2>/dev/null
    exit 1
}

skip() {
    echo "skipped: $*"
    exit 77
}

# run STATUS COMMAND...: runs the command, which must end with that exit status.
run() {
    wanted=$1
    shift
    last=$*
    status=0
    "$@" >"$OUT" 2>"$ERR" || status=$?
    [ "$status" = "$wanted" ] || fail "exit status $status, expected $wanted"
}

# is FILE TEXT: the file holds exactly this text, not counting newlines at the end.
is() { [ "$(cat "$1")" = "$2" ] || fail "$1 should be: $2"; }

# has FILE TEXT and lacks FILE TEXT: whether a line of the file contains the text.
has() { grep -qF -e "$2" "$1" || fail "$1 should contain: $2"; }
lacks() { ! grep -qF -e "$2" "$1" || fail "$1 should not contain: $2"; }

. "$TEST"
