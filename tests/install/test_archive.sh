# The .tar.gz works wherever it is extracted.
. "$ROOT/tests/install/installed.sh"
run 0 "$CPACK" --config "$BUILD/CPackConfig.cmake" -G TGZ -B packed
mkdir "with space"
run 0 tar -xzf packed/cmk-*.tar.gz -C "with space"
check_tree "$PWD/with space"/cmk-*
