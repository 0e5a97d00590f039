# What the tests in this folder share. They run as those in tests/cli do, and also get $BUILD (the
# build's folder), $CMAKE, $CPACK and $CC.

# Installs the build and moves it to $PREFIX, so that a path fixed at installation would show.
install_and_move() {
    run 0 "$CMAKE" --install "$BUILD" --prefix "$PWD/first"
    PREFIX=$PWD/moved
    mv first "$PREFIX"
    LIBDIR=$(dirname "$(find "$PREFIX" -name libcmk.a)")
}

# check_tree PREFIX: everything is there, and cmk runs alone, with nothing on PATH.
check_tree() {
    for file in bin/cmk include/cmk/cmk.h share/bash-completion/completions/cmk; do
        [ -s "$1/$file" ] || fail "$file is missing from $1"
    done
    for name in 'cmk.1*' _cmk libcmk.a libcmk.so cmk.pc cmk-config.cmake embedding.md; do
        [ -s "$(find "$1" -name "$name")" ] || fail "$name is missing from $1"
    done
    cat >alone.cmake <<'END'
include(CMakePrintHelpers)
execute_process(COMMAND ${CMAKE_COMMAND} -E echo_append alone OUTPUT_VARIABLE said)
cmake_print_variables(said)
END
    run 0 env -i PATH=/nowhere "$1/bin/cmk" -P alone.cmake
    is "$OUT" '-- said="alone"'
}

# check_example COMMAND...: it prints what docs/examples/embed.c should.
check_example() {
    run 0 "$@"
    is "$OUT" "NORTH HAS TICKET 1
SOUTH HAS TICKET 2"
}
