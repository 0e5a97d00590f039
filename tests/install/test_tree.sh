# The installed tree is whole, and names neither its first place nor the build.
. "$ROOT/tests/install/installed.sh"
install_and_move
check_tree "$PREFIX"
run 1 grep -rIlF --exclude-dir=doc -e "$PWD/first" -e "$BUILD/" -e "$ROOT/" "$PREFIX"
