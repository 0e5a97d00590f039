# The trace formats, which are CMake's.
cat >a.cmake <<'END'
macro(m x)
  set(y "${x}" ${y})
endmacro()
set(y 1)
while(y)
  m(0)
  break()
endwhile()
include(./b.cmake)
END
printf 'set(z\n  "\\"${y}")\n' >b.cmake

run 0 "$CMK" --trace -P a.cmake
is "$ERR" "$PWD/a.cmake(1):  macro(m x )
$PWD/a.cmake(3):  endmacro()
$PWD/a.cmake(4):  set(y 1 )
$PWD/a.cmake(5):  while(y )
$PWD/a.cmake(6):  m(0 )
$PWD/a.cmake(2):  set(y 0 \${y} )
$PWD/a.cmake(7):  break()
$PWD/a.cmake(8):  endwhile()
$PWD/a.cmake(9):  include(./b.cmake )
$PWD/b.cmake(1):  set(z \\\"\${y} )"

run 0 "$CMK" --trace-expand --trace-source=b.cmake --trace-format=json-v1 --trace-redirect=log -P a.cmake
is "$ERR" ""
sed 's/"time":[0-9.]*//' log >timeless
is timeless '{"version":{"major":1,"minor":2}}
{"args":["z","\"0;1"],"cmd":"set","file":"'"$PWD"'/b.cmake","frame":2,"global_frame":2,"line":1,"line_end":2,}'

run 1 "$CMK" --trace-redirect=no/such/log -P a.cmake
has "$ERR" 'cannot write "no/such/log"'
run 1 "$CMK" --trace-format=xml -P a.cmake
has "$ERR" "human or json-v1"

# The end of a block is traced after an error inside it, but not if the block could not be opened.
printf 'if(1)\nforeach()\nendforeach()\nendif()\n' >unopened.cmake
run 1 "$CMK" --trace -P unopened.cmake
lacks "$ERR" "endforeach()"
has "$ERR" "unopened.cmake(4):  endif()"

# A watcher is called from no line, which CMake shows as the largest integer.
printf 'function(watcher)\nendfunction()\nvariable_watch(x watcher)\nset(x 1)\n' >watched.cmake
run 0 "$CMK" --trace -P watched.cmake
has "$ERR" "watched.cmake(9223372036854775807):  watcher(x MODIFIED_ACCESS 1 "
