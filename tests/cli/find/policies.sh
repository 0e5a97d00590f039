# A policy removes a standard find module, but not a script's own module of the same name.
mkdir -p root/Modules own
echo 'message(STATUS standard)' >root/Modules/FindBoost.cmake
echo 'message(STATUS own)' >own/FindBoost.cmake
echo 'find_package(Boost MODULE QUIET)' >boost.cmake
export CMK_CMAKE_ROOT="$PWD/root"

run 0 "$CMK" -P boost.cmake
is "$OUT" "-- standard"
has "$ERR" CMP0167

printf 'cmake_policy(SET CMP0167 NEW)\ninclude(boost.cmake)\n' >new.cmake
run 0 "$CMK" -P new.cmake
is "$OUT" ""
run 0 "$CMK" -DCMAKE_MODULE_PATH=own -P new.cmake
is "$OUT" "-- own"

# An ignored <Package>_ROOT is mentioned only once.
printf 'find_package(Thing QUIET)\nfind_package(Thing QUIET)\n' >twice.cmake
run 0 "$CMK" -DThing_ROOT=somewhere -P twice.cmake
has "$ERR" "twice.cmake:1"
lacks "$ERR" "twice.cmake:2"
