# The bundled modules pass their tests.
run 0 "$CMK" test --strict --timeout 100 "$ROOT/tests/modules"
has "$OUT" '0 failed, 0 skipped'
