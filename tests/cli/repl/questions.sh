# Conditions are answered, and so are the habits that people bring from other prompts.

run 0 "$CMK" repl <<'END'
set(x abc)
x MATCHES "(b)"
CMAKE_MATCH_1
NOT DEFINED x
"x AND y"
macro(Pair a b)
endmacro()
help(pair)
function(quit)
  message(STATUS "my own")
endfunction()
quit()
exit()
message(STATUS "not reached")
END
is "$OUT" 'x = "abc"
x MATCHES "(b)" is true
CMAKE_MATCH_1 is not set
NOT DEFINED x is false
"x AND y" = "x AND y"
Pair(<a> <b>) is a macro, defined at <input>:1.
-- my own'

for entry in '?' 'help()' help; do
    echo "$entry" | run 0 "$CMK" repl
    has "$OUT" ":vars [<text>]"
    ! grep -q '.\{81\}' "$OUT" || fail "the help is wider than a terminal"
done

printf 'x=1\n2 * (3+4)\nif x EQUAL 1\n1 EQUAL\nexit(3)\n' | run 1 "$CMK" repl
for text in 'write set(x 1)' 'write math(EXPR result "2 * (3+4)")' 'write if(x EQUAL 1)' \
    '<input>:1 (if)' 'cmake_language(EXIT'; do
    has "$ERR" "$text"
done
