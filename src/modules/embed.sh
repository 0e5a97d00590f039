#!/bin/sh
# Usage: embed.sh OUTPUT.c
# Writes the modules in this folder as the C table that modules/bundled.h declares.
set -eu
output=$1
here=$(dirname "$0")

{
    echo '#include "modules/bundled.h"'
    echo 'const BundledModule bundled_modules[] = {'
    for module in "$here"/*.cmake; do
        [ -f "$module" ] || continue
        # An array, since C does not promise string literals of this length.
        echo "{\"${module##*/}\", {(const char[]){"
        od -An -v -to1 "$module" | sed "s/ *\([0-7]\{3\}\)/'\\\\\1',/g"
        echo "0}, $(wc -c <"$module")}},"
    done
    echo '{0}};'
} >"$output.new"
mv "$output.new" "$output"
