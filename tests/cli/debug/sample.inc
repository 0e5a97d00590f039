# A script for the debugger's tests.
cat >main.cmake <<'END'
set(name world)
function(greet name)
  set(text "hello ${name}")
  block()
    set(text inner)
    set(result "${text}")
  endblock()
  set(result "${text}" PARENT_SCOPE)
endfunction()
macro(twice who)
  greet(${who})
  greet(${who}${who} extra)
endmacro()

foreach(i RANGE 3)
  math(EXPR sum "${sum}+${i}")
endforeach()
twice(you)
if(FAIL)
  include("${CMAKE_CURRENT_LIST_DIR}/lib/fail.cmake")
endif()
message(STATUS "done")
END
mkdir lib
cat >lib/fail.cmake <<'END'
function(pick items)
  list(GET items 5
       item)
endfunction()
pick("a;b")
END

# debug STATUS COMMANDS [OPTION...]: pipes in the commands, which commas separate.
debug() {
    printf '%s\n' "$2" | sed 's/, /\
/g' >commands
    expected=$1
    shift 2
    run "$expected" "$CMK" debug "$@" main.cmake <commands
}
