# The .deb holds the whole tree where Debian looks for it, and needs no CMake.
command -v dpkg-shlibdeps >/dev/null || skip "there is no dpkg-shlibdeps"
. "$ROOT/tests/install/installed.sh"
run 0 "$CPACK" --config "$BUILD/CPackConfig.cmake" -G DEB -B packed
run 0 dpkg-deb -x packed/cmk_*.deb root
check_tree "$PWD/root/usr"
[ -s root/usr/share/zsh/vendor-completions/_cmk ] || fail "zsh would not find its completion"
run 0 dpkg-deb -f packed/cmk_*.deb Depends
has "$OUT" libc6
lacks "$OUT" cmake
