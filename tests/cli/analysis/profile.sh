# --profile counts calls and lines, also of a script that fails.
cat >t.cmake <<'END'
function(down n)
  if(n GREATER 0)
    math(EXPR n "${n} - 1")
    cmake_language(CALL down ${n})
  endif()
endfunction()
macro(twice)
  down(4)
  cmake_language(EVAL CODE "down(4)")
endmacro()
twice()
message(STATUS done)
message(FATAL_ERROR stop)
END
run 1 "$CMK" --profile -P t.cmake
is "$OUT" '-- done'
has "$ERR" 'Functions by own time (3 of 3):'
awk '{ print $1, $5, $NF }' "$ERR" >counts
has counts '10 down t.cmake:1'
has counts '1 twice t.cmake:7'
has counts '10 if t.cmake:2'
has counts '8 cmake_language t.cmake:4'

# Rows are sorted by own time, and recursion does not swell a total beyond the script's.
awk '/^Lines/ { exit }
     /%/ { if (n++ && $2 > last || $2 > $4) exit 1; last = $2; total[$5] = $4 }
     END { if (total["down"] > total["twice"] || total["twice"] > total["(top"]) exit 1 }' "$ERR" ||
    fail "the times do not add up"
