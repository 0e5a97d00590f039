# Each library exports the functions of cmk.h and nothing else.
. "$ROOT/tests/install/installed.sh"
install_and_move
declared=$(sed -n '/^typedef/d; s/^[a-z].*[ *]\(cmk_[a-z_]*\)(.*/\1/p' "$PREFIX/include/cmk/cmk.h" | sort)

for library in "$LIBDIR"/lib*; do
    case $library in
    *.a) run 0 nm -P -g --defined-only "$library" ;;
    *) run 0 nm -P -D --defined-only "$library" ;;
    esac
    awk '!/:$/ { print $1 }' "$OUT" | sort >exported
    has exported cmk_new
    is exported "$declared"
done
