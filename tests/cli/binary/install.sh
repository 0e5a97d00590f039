# An install script that CMake generated gives the same files and output under cmk.
command -v cmake >/dev/null && command -v cc >/dev/null || skip "needs cmake and cc"
[ "$(uname)" = Linux ] || skip "needs ELF"

mkdir project
echo 'int answer(void) { return 42; }' >project/answer.c
echo 'int answer(void); int main(void) { return answer(); }' >project/main.c
cat >project/CMakeLists.txt <<'END'
cmake_minimum_required(VERSION 3.16)
project(demo C)
add_library(answer SHARED answer.c)
set_target_properties(answer PROPERTIES VERSION 1.2.3 SOVERSION 1)
foreach(program relocatable bare)
  add_executable(${program} main.c)
  target_link_libraries(${program} answer)
endforeach()
set_target_properties(relocatable PROPERTIES INSTALL_RPATH "$ORIGIN/../lib")
install(TARGETS answer relocatable bare EXPORT demo RUNTIME DESTINATION bin LIBRARY DESTINATION lib)
install(EXPORT demo DESTINATION lib/cmake)
install(FILES answer.c DESTINATION share)
END
run 0 cmake -S project -B build -DCMAKE_INSTALL_PREFIX="$PWD/prefix"
run 0 cmake --build build

# install_twice INTERPRETER NAME: the second time, it should find everything up to date.
install_twice() {
    for round in 1 2; do
        run 0 "$1" -P build/cmake_install.cmake
        # Older versions word this line differently.
        sed 's/non-toolchain portion of //' "$OUT" >>"$2.log"
    done
    find prefix -exec ls -ld {} + | awk '{print $1, $5, $NF}' | sort >>"$2.log"
    cat build/install_manifest.txt >>"$2.log"
    mv prefix "$2"
}
install_twice cmake theirs
install_twice "$CMK" ours
diff theirs.log ours.log || fail "the output or the permissions differ"
diff -r theirs ours || fail "the files differ"
rm -r build
run 42 ours/bin/relocatable
