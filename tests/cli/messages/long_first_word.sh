# A first word that is too long for a line comes after an indented empty one, as in CMake.
fits=$(printf '%075d' 0)
echo "message(WARNING \"$fits\n${fits}1\")" >script.cmake
run 0 "$CMK" -P script.cmake
is "$ERR" "$(printf 'CMake Warning at script.cmake:1 (message):\n  %s\n\n  \n  %s1' "$fits" "$fits")"
