# Our own explanations wrap to the width of a terminal, which here is 60, and nowhere else.
. "$ROOT/tests/cli/terminal.inc"

cat >t.cmake <<'END'
message(WARNING "A script's own words keep the layout that they have under CMake.")
set(text "a b" PARENT_SCOPE)
math(EXPR sum "first second third fourth fifth sixth seventh ${missing}")
END
echo 'ends 1' | on_terminal -P t.cmake
shows() { grep -qxF -e "$1" "$OUT" || fail "the screen should have the row: $1"; }
shows '  "text" cannot be set in the parent scope, because this is'
shows '  the outermost one'
shows '  help: only function() and block() start a scope; a macro'
shows "        or an included file shares its caller's, so a plain"

# A quoted text stays together.
shows '  cannot calculate'
shows '  "first second third fourth fifth sixth seventh ": a number'

# It is the terminal that breaks these, with no indent.
shows 'CMake.'
shows ' seventh ${missing}")'

run 1 "$CMK" -P t.cmake
has "$ERR" '"text" cannot be set in the parent scope, because this is the outermost one'
