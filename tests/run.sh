#!/bin/sh
# Usage: tests/run.sh [--reference CMAKE] [--build FOLDER] [-D<option>=<value>...] [CTEST OPTION...]
#
# Installs cmocka if it is missing, builds cmk and its tests, and runs them through CTest.
#   --reference CMAKE  also run the script tests under this real cmake, to check what they expect,
#                      and compare it with cmk on random scripts
#   --build FOLDER     build there instead of in build/
set -eu
cd "$(dirname "$0")/.."

folder=build
reference=
definitions=
while [ $# -gt 0 ]; do
    case $1 in
    --reference)
        reference=$(command -v "${2:?--reference needs the path of a cmake}") ||
            { echo "tests/run.sh: cannot find $2" >&2 && exit 2; }
        shift
        ;;
    --build) folder=${2:?--build needs a folder} && shift ;;
    -D*) definitions="$definitions $1" ;;
    *) break ;;
    esac
    shift
done

have() { command -v "$1" >/dev/null; }

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

install_cmocka() {
    if have apt-get; then
        as_root apt-get update -qq && as_root apt-get install -y -qq libcmocka-dev
    elif have dnf; then
        as_root dnf install -y libcmocka-devel
    elif have apk; then
        as_root apk add cmocka-dev
    elif have pacman; then
        as_root pacman -S --noconfirm cmocka
    else
        echo "tests/run.sh: install cmocka (https://cmocka.org) and run this again" >&2
        exit 2
    fi
}

printf '#include <%s.h>\n' setjmp stdarg stddef stdint cmocka | cc -E - >/dev/null 2>&1 ||
    install_cmocka

jobs=$(getconf _NPROCESSORS_ONLN)
if have ninja; then
    export CMAKE_GENERATOR="${CMAKE_GENERATOR:-Ninja}" # For a new folder; it starts fewer programs.
fi
cmake -S . -B "$folder" -DCMK_TESTS=ON -DCMK_REFERENCE_CMAKE="$reference" $definitions
cmake --build "$folder" --parallel "$jobs"
cd "$folder"
# Some tests spend their time waiting.
ctest --parallel $((jobs + 1)) --output-on-failure --no-tests=error "$@"
