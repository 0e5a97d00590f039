# A trace or --debug-output turns on the policy warnings that are otherwise off.
echo 'mark_as_advanced(name)' >s.cmake
warning='CMake Warning (dev) at s.cmake:1 (mark_as_advanced):'
for option in --trace --debug-output; do
    run 0 "$CMK" $option -P s.cmake
    has "$ERR" "$warning"
    run 0 "$CMK" $option -DCMAKE_POLICY_WARNING_CMP0102=OFF -P s.cmake
    lacks "$ERR" "$warning"
done

printf 'cmake_language(TRACE ON)\ncmake_language(TRACE OFF)\nmark_as_advanced(name)\n' >s.cmake
run 0 "$CMK" -P s.cmake
lacks "$ERR" "CMake Warning"
