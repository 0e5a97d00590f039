# file(GET_RUNTIME_DEPENDENCIES) searches as the loader does.
command -v cc >/dev/null && [ "$(uname)" = Linux ] || skip "needs cc and ELF"
echo 'int f(void) { return 0; }' >f.c
echo 'int main(void) { return 0; }' >main.c
mkdir x y system
link() { cc -Wl,--no-as-needed,-rpath-link,x -Lx "$@"; }
link -shared f.c -o x/libinner.so
link -shared f.c -o x/libouter.so -linner
cp x/libinner.so y
link main.c -o rpath -louter -Wl,--disable-new-dtags,-rpath,'$ORIGIN/x'
link main.c -o runpath -louter -Wl,--enable-new-dtags,-rpath,'${ORIGIN}/x'
link main.c -o other -linner -Wl,-rpath,'$ORIGIN/y/'
link main.c -o by-path x/libinner.so
printf '#!/bin/sh\nprintf "system: (from a test)\\n\\tlibz.so -> libz.so.1\\n"\n' >ldconfig
chmod +x ldconfig

# search STATUS ARGUMENTS [OPTION]
search() {
    cat >s.cmake <<END
set(CMAKE_LDCONFIG_COMMAND ./ldconfig)
if(POLICY_STATE)
  cmake_policy(SET CMP0207 \${POLICY_STATE})
endif()
file(GET_RUNTIME_DEPENDENCIES RESOLVED_DEPENDENCIES_VAR r PRE_EXCLUDE_REGEXES .
     PRE_INCLUDE_REGEXES "(inn|out)er" $2)
message(STATUS "\${r}|\${u}|\${c_FILENAMES}|\${c_libinner.so}")
END
    run "$1" "$CMK" ${3-} -P s.cmake
}

# An RPATH is inherited, and a RUNPATH is not.
search 0 'EXECUTABLES ./rpath'
is "$OUT" '-- ./x/libinner.so;./x/libouter.so|||'
search 0 'EXECUTABLES ./runpath UNRESOLVED_DEPENDENCIES_VAR u'
is "$OUT" '-- ./x/libouter.so|libinner.so||'
search 1 'LIBRARIES x/libouter.so'
has "$ERR" 'cannot find the library libinner.so'
search 0 'MODULES x/libouter.so DIRECTORIES nowhere DIRECTORIES y'
is "$OUT" '-- y/libinner.so|||'
has "$ERR" 'CMake Warning at'
cp x/libinner.so system
search 0 'MODULES x/libouter.so DIRECTORIES y'
is "$OUT" '-- system/libinner.so|||'

search 0 'EXECUTABLES ./rpath POST_EXCLUDE_REGEXES outer'
is "$OUT" '-- |||'
search 0 'EXECUTABLES ./rpath POST_EXCLUDE_FILES x/libinner.so x/libouter.so POST_INCLUDE_REGEXES out'
is "$OUT" '-- ./x/libouter.so|||'
search 0 'EXECUTABLES ./rpath POST_EXCLUDE_REGEXES "(" . POST_INCLUDE_FILES x/libouter.so
          x/libinner.so POST_EXCLUDE_FILES_STRICT x/libinner.so'
is "$OUT" '-- ./x/libouter.so|||'
has "$ERR" 'CMake Warning at'

search 0 'EXECUTABLES ./other'
is "$OUT" '-- ./y//libinner.so|||'
has "$ERR" CMP0207
search 0 'EXECUTABLES ./other ./rpath CONFLICTING_DEPENDENCIES_PREFIX c' -DPOLICY_STATE=NEW
is "$OUT" '-- ./x/libouter.so||libinner.so|./x/libinner.so;./y/libinner.so'
search 1 'EXECUTABLES ./other ./rpath' -DPOLICY_STATE=OLD
has "$ERR" CONFLICTING_DEPENDENCIES_PREFIX

search 1 'EXECUTABLES by-path'
has "$ERR" SONAME
search 1 'EXECUTABLES main.c'
has "$ERR" 'not an ELF file'
search 1 'EXECUTABLES ./rpath' -DCMAKE_GET_RUNTIME_DEPENDENCIES_PLATFORM=windows+pe
has "$ERR" 'windows+pe'
rm ldconfig
search 1 'EXECUTABLES ./runpath'
has "$ERR" 'library directories'
