# The bundled modules and the project's own build pass every rule.
run 0 "$CMK" check --select all "$ROOT/src/modules" "$ROOT/CMakeLists.txt" "$ROOT/tests/CMakeLists.txt"
is "$OUT" ""
