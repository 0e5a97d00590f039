# :load, :explain and :help.
cat >"my lib.cmake" <<'END'
cmake_policy(SET CMP0174 NEW)
get_filename_component(loaded "${CMAKE_CURRENT_LIST_FILE}" NAME)
function(greet)
  message(STATUS hello)
endfunction()
END

printf ':load "my lib.cmake"\ngreet()\ncmake_policy(GET CMP0174 state)\n' | run 0 "$CMK" repl
is "$OUT" 'loaded = "my lib.cmake"
-- hello
state = "NEW"'
echo 'greet()' | run 0 "$CMK" repl "my lib.cmake"
has "$OUT" "-- hello"

run 0 "$CMK" repl <<'END'
:explain if(1)
  set(once 1)
endif()
set(quiet 1)
:explain
set(narrated 1)
:explain off
set(quiet 2)
END
has "$ERR" once
has "$ERR" narrated
lacks "$ERR" quiet
has "$OUT" "Explaining is on."

printf ':vars\nhelp\n:help :load\n:help list GET\n:help commands\n' | run 0 "$CMK" repl
has "$OUT" "You have set no variables"
has "$OUT" ":vars [<text>]"
has "$OUT" "list(GET <list>"
has "$OUT" execute_process

run 0 "$CMK" repl --help
has "$OUT" "Usage: cmk repl"
