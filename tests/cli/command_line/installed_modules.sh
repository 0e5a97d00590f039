# Modules that cmk does not bundle come from CMK_CMAKE_ROOT, or else from the cmake on PATH.
mkdir -p prefix/bin prefix/share/cmake-3.9/Modules prefix/share/cmake-3.10/Modules
touch prefix/bin/cmake prefix/bin/ctest && chmod +x prefix/bin/*
for version in 3.9 3.10; do
    touch prefix/share/cmake-$version/Modules/CMake.cmake
    echo "message(STATUS $version)" >prefix/share/cmake-$version/Modules/Extra.cmake
done
echo 'include(Extra)
message(STATUS "${CMAKE_CTEST_COMMAND}")' >a.cmake

run 0 env -u CMK_CMAKE_ROOT PATH="$PWD/prefix/bin" "$CMK" a.cmake
is "$OUT" "-- 3.10
-- $PWD/prefix/bin/ctest"
run 0 env CMK_CMAKE_ROOT=prefix/share/cmake-3.9 "$CMK" a.cmake
has "$OUT" "-- 3.9"
run 1 env PATH="$PWD/prefix/bin" "$CMK" a.cmake
has "$ERR" CMK_CMAKE_ROOT
