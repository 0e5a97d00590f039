#!/bin/sh
# Usage: [CC=...] [CFLAGS=...] [LDFLAGS=...] sh src/build.sh [OUTPUT]
#
# Builds the cmk program, as build/cmk unless told otherwise, with only a C11 compiler and a POSIX
# shell. Where the compiler can, CFLAGS defaults to optimising across files and LDFLAGS to linking
# statically.
set -eu

output=${1:-build/cmk}
case $output in
-*) echo "usage: [CC=...] [CFLAGS=...] [LDFLAGS=...] sh src/build.sh [OUTPUT]" >&2 && exit 2 ;;
/*) ;;
*) output=$PWD/$output ;;
esac
CC=${CC:-cc}

scratch=$output.building
mkdir -p "$scratch"
trap 'rm -rf "$scratch"' EXIT
trap 'exit 1' HUP INT TERM
cd "$(dirname "$0")"

echo 'int main(void) { return 0; }' >"$scratch/probe.c"
if ! $CC -std=c11 "$scratch/probe.c" -o "$scratch/probe"; then
    echo "build.sh: \"$CC\" cannot build a C11 program; name a compiler that can in CC" >&2
    exit 1
fi

# Prints the options if the compiler can build a program with them.
if_supported() {
    if $CC "$@" "$scratch/probe.c" -o "$scratch/probe" 2>/dev/null; then echo "$@"; fi
}

warnings=$(if_supported $(sed /^#/d warnings.txt))
# gcc needs make to optimise in several partitions at once, and warns if it has none.
across_files="$(if_supported -flto) $(if_supported -flto-partition=one)"
CFLAGS=${CFLAGS-"-O3 $across_files $(if_supported -mstringop-strategy=libcall)"}
LDFLAGS=${LDFLAGS-$(if_supported -static)}

sh modules/embed.sh "$scratch/bundled_modules.c"
$CC -std=c11 -D_XOPEN_SOURCE=700 -D_FILE_OFFSET_BITS=64 -DNDEBUG -I../include -I. $warnings $CFLAGS \
    $(find . -name '*.c' | sort) "$scratch/bundled_modules.c" $LDFLAGS -o "$scratch/cmk"
mv "$scratch/cmk" "$output"
echo "Built $output"
