# Configuring and building go to the cmake on PATH, which must not be cmk itself.
mkdir bin itself project
printf '#!/bin/sh\necho "cmake got $*"\nexit 7\n' >bin/cmake
chmod +x bin/cmake
ln -s "$CMK" itself/cmake
run 7 env PATH="$PWD/itself:$PWD/bin" "$CMK" -S . -B "a b"
is "$OUT" "cmake got -S . -B a b"
run 7 env PATH="$PWD/bin" "$CMK" -DA=1 project
is "$OUT" "cmake got -DA=1 project"
run 1 env PATH="$PWD/itself" "$CMK" --build .
has "$ERR" "this needs a real cmake"
