#!/bin/sh
# Usage: tests/fuzz/run.sh [SECONDS [TARGET...]]
#
# Builds the fuzz targets with clang, libFuzzer, AddressSanitizer and UndefinedBehaviorSanitizer, and
# runs each (or those named) for that long, five minutes by default. It stops at the first input that
# fails and leaves it in build-fuzz/found. Once the fault is mended, keep that input in
# tests/fuzz/inputs/<target>, where the tests replay it.
set -eu
cd "$(dirname "$0")/../.."

seconds=${1:-300}
[ $# -eq 0 ] || shift
targets=${*:-$(ls tests/fuzz/inputs)}

cmake -S . -B build-fuzz -DCMAKE_C_COMPILER=clang -DCMAKE_BUILD_TYPE=Fuzz \
    -DCMAKE_C_FLAGS="-O1 -gline-tables-only -fsanitize=fuzzer-no-link" \
    -DCMK_TESTS=ON -DCMK_SANITIZE=ON -DCMK_FUZZ=ON

for target in $targets; do
    cmake --build build-fuzz --target "fuzz_$target" --parallel "$(getconf _NPROCESSORS_ONLN)"
    mkdir -p "build-fuzz/corpus/$target" build-fuzz/found
    case $target in
    script) more="-dict=tests/fuzz/language.dict tests/scripts" ;;
    references | condition | math) more=-dict=tests/fuzz/language.dict ;;
    *) more= ;;
    esac
    # New inputs go to the first folder; the others are only read.
    nice "build-fuzz/tests/fuzz/fuzz_$target" -max_total_time="$seconds" -max_len=4096 \
        -timeout=40 -rss_limit_mb=2048 -print_final_stats=1 \
        -artifact_prefix="build-fuzz/found/$target-" \
        "build-fuzz/corpus/$target" "tests/fuzz/inputs/$target" $more
done
