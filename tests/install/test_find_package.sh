# The example builds through find_package(), against each library.
. "$ROOT/tests/install/installed.sh"
install_and_move
cp "$ROOT/docs/examples/embed.c" .
cat >CMakeLists.txt <<'END'
cmake_minimum_required(VERSION 3.16)
project(embed C)
find_package(cmk 1000 QUIET)
if(cmk_FOUND)
  message(FATAL_ERROR "a version that is too new was accepted")
endif()
find_package(cmk 0.1 REQUIRED)
add_executable(shared embed.c)
target_link_libraries(shared PRIVATE cmk::cmk)
add_executable(static embed.c)
target_link_libraries(static PRIVATE cmk::static)
END
run 0 "$CMAKE" -S . -B build -DCMAKE_PREFIX_PATH="$PREFIX"
run 0 "$CMAKE" --build build
check_example build/shared
rm -r "$PREFIX"
check_example build/static
