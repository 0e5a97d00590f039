# The character set comes from the environment, in a static build too.
echo 'cmake_host_system_information(RESULT name QUERY LOCALE_CHARSET)
message(STATUS "${name}")' >charset.cmake
[ "$(LC_ALL=C.UTF-8 locale charmap 2>/dev/null)" = UTF-8 ] || skip "there is no C.UTF-8 locale"
run 0 env LC_ALL=C.UTF-8 "$CMK" -P charset.cmake
is "$OUT" "-- UTF-8"
