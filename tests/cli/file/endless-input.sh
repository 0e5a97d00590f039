# With a limit, reading stops early, even on an input that has no end.
cat >t.cmake <<'END'
file(READ /dev/zero bytes LIMIT 2 HEX)
file(READ /dev/zero text LIMIT 2)
string(LENGTH "${text}" length)
file(STRINGS /dev/zero none LIMIT_INPUT 100000)
file(STRINGS /dev/stdin lines LIMIT_COUNT 2)
message(STATUS "${bytes} ${length} [${none}] ${lines}")
END
run 0 sh -c 'yes 2>/dev/null | "$0" -P t.cmake' "$CMK"
is "$OUT" '-- 0000 2 [] y;y'
