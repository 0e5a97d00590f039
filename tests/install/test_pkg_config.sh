# The example builds through pkg-config, as C and as C++, without a warning.
command -v pkg-config >/dev/null || skip "there is no pkg-config"
. "$ROOT/tests/install/installed.sh"
install_and_move
export PKG_CONFIG_PATH="$LIBDIR/pkgconfig" LD_LIBRARY_PATH="$LIBDIR"
flags="-Wall -Wextra -Wpedantic -Werror $(pkg-config --cflags --libs cmk)"

run 0 "$CMK" --version
has "$OUT" "cmk $(pkg-config --modversion cmk),"

run 0 "$CC" -std=c99 "$ROOT/docs/examples/embed.c" $flags -o in_c
check_example ./in_c

if command -v c++ >/dev/null; then
    run 0 c++ -std=c++11 -x c++ "$ROOT/docs/examples/embed.c" $flags -o in_cxx
    check_example ./in_cxx
fi

# In a host, CMAKE_COMMAND is the cmk on PATH.
cat >command.c <<'END'
#include <cmk/cmk.h>
#include <stdio.h>
int main(void) { return puts(cmk_get(cmk_new(), "CMAKE_COMMAND").bytes) < 0; }
END
run 0 "$CC" command.c $flags -o command
run 0 env PATH="/nowhere:$PREFIX/bin" ./command
is "$OUT" "$PREFIX/bin/cmk"
run 0 env PATH=/nowhere ./command
is "$OUT" cmk
