# Reading, changing and checking the runtime path of a real program.
command -v cc >/dev/null && [ "$(uname)" = Linux ] || skip "needs cc and ELF"
echo 'int main(void) { return 0; }' >main.c
cc main.c -o runpath -Wl,--enable-new-dtags,-rpath,/aa:/bbb:/cccc
cc main.c -o rpath -Wl,--disable-new-dtags,-rpath,/aa
cc main.c -o none
dd if=runpath of=cut bs=1000 count=1 2>/dev/null

# edit STATUS FILE ARGUMENTS: runs file() on a copy named "p", and shows its paths on standard error.
edit() {
    rm -f p && cp -p "$2" p
    printf 'file(%s)\nfile(READ_ELF p RPATH a RUNPATH b)\nmessage("${a}|${b}")\n' "$3" >s.cmake
    run "$1" "$CMK" -P s.cmake
}

edit 0 runpath 'RPATH_CHANGE FILE p OLD_RPATH /bbb NEW_RPATH /x'
is "$OUT" '-- Set non-toolchain portion of runtime path of "p" to "/x"'
is "$ERR" '|/aa;/x;/cccc'
[ ! p -nt runpath ] || fail "the time changed"
edit 0 runpath 'RPATH_CHANGE FILE p OLD_RPATH /bbb NEW_RPATH /x INSTALL_REMOVE_ENVIRONMENT_RPATH'
is "$ERR" '|/x;/cccc'
edit 0 runpath 'RPATH_CHANGE FILE p OLD_RPATH /gone NEW_RPATH /aa'
is "$OUT" ""
edit 0 rpath 'RPATH_SET FILE p NEW_RPATH /x'
is "$ERR" '/x|'
edit 0 runpath 'RPATH_REMOVE FILE p'
is "$OUT" '-- Removed runtime path from "p"'
is "$ERR" '|'
run 0 ./p

edit 0 runpath 'RPATH_CHECK FILE p RPATH /aa:/bbb'
edit 1 runpath 'RPATH_CHECK FILE p RPATH /other'
[ ! -e p ] || fail "the outdated file was kept"

edit 1 runpath 'RPATH_CHANGE FILE p OLD_RPATH /bb NEW_RPATH /x'
has "$ERR" 'does not contain "/bb"'
edit 1 runpath 'RPATH_CHANGE FILE p OLD_RPATH /aa NEW_RPATH /much/longer'
has "$ERR" 'room for 14 bytes'
cmp p runpath || fail "a failed change touched the file"
edit 1 none 'RPATH_SET FILE p NEW_RPATH /x'
has "$ERR" 'no runtime path'
edit 1 cut 'RPATH_SET FILE p NEW_RPATH /x'
has "$ERR" 'damaged ELF file'
edit 1 none 'RPATH_SET FILE p FILE p'
has "$ERR" 'NEW_RPATH is missing'

# Writing to a file clears this bit, unless root does it.
chmod 4700 runpath
edit 0 runpath 'RPATH_SET FILE p NEW_RPATH /x'
[ -u p ] || fail "the SETUID bit was lost"
