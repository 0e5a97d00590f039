# What --explain says. The tutorial has whole narrations; these are the remaining kinds of note.

# explain CODE: narrates the code, and leaves the narration in $ERR.
explain() {
    printf '%s\n' "$1" >t.cmake
    run "${2:-0}" "$CMK" --explain -P t.cmake
}

explain 'set(x "a;;b" "")
set(e "")
set(y ${x} # A comment.
  ${e} ${none} a\;b "${x}" [[${x}]])'
is "$ERR" '  --> t.cmake
    1 | set(x "a;;b" "")
      |   x = "a;;b;"
    2 | set(e "")
      |   e = ""
    3 | set(y ${x} ${e} ${none} a\;b "${x}" [[${x}]])
      |   ${x} -> "a;;b;" -> "a" "b"
      |       (split into 2 arguments; 2 empty elements vanished)
      |   ${e} vanished  (it is empty and has no quotes)
      |   ${none} vanished  (none is not defined)
      |   a\;b -> "a;b"
      |   "${x}" -> "a;;b;"
      |   y = "a;b;a;b;a;;b;;${x}"'

# Where variables come from and go.
explain 'set(c 1 CACHE STRING "")
set(n c)
set(v ${${n}} "$ENV{CMK_NONE}" "$CACHE{none}")
set(c 2)
unset(c)
set(ENV{CMK_X} 1)
block(PROPAGATE kept)
  set(kept 1)
  set(lost 2)
endblock()'
has "$ERR" 'c = "1"  (cache)'
has "$ERR" '(c comes from the cache)'
has "$ERR" '(CMK_NONE is not in the environment)'
has "$ERR" '(none is not in the cache)'
has "$ERR" 'c = "2"  (it hides the cache variable)'
has "$ERR" 'c is unset  (the cache variable shows through)'
has "$ERR" 'CMK_X = "1"  (environment)'
has "$ERR" 'kept = "1"  (at the top level, not in the block on line 7)'
has "$ERR" 'ends the scope  (drops its own lost)'

# Conditions. A pattern is no variable, even if there is one of that name.
explain 'set(x "ax")
if(x MATCHES x AND NOT (none OR "word"))
endif()
if(${none})
elseif(y IN_LIST none)
else()
endif()'
is "$ERR" '  --> t.cmake
    1 | set(x "ax")
      |   x = "ax"
    2 | if(x MATCHES x AND NOT (none OR "word"))
      |   none is not a variable, so it is false
      |   "word" is quoted and not a true constant, so it is false
      |   none OR "word" -> false
      |   x is a variable: "ax"
      |   "ax" MATCHES x -> true
      |   CMAKE_MATCH_0 = "x"
      |   NOT false -> true
      |   true AND true -> true
      |   takes this branch
    4 | if(${none})
      |   ${none} vanished  (none is not defined)
      |   an empty condition is false
      |   skips this branch
    5 | elseif(y IN_LIST none)
      |   y is not a variable, so it stands for itself
      |   none is not a variable, so there is no list
      |   y IN_LIST none -> false
      |   skips this branch
    6 | else()
      |   takes this branch'

# Other files, evaluated code, macros and standard modules.
echo 'set(inner 1)' >inner.cmake
explain 'include(inner.cmake)
cmake_language(EVAL CODE "set(z 1)")
macro(m)
  set(second "${ARGV1}")
endmacro()
m(one)
foreach(x IN LISTS none)
endforeach()
include(CMakePrintHelpers)
cmake_print_variables(z)'
has "$ERR" '  --> inner.cmake'
has "$ERR" '    1 |     set(inner 1)'
has "$ERR" 'enters the evaluated code, in the same scope'
has "$ERR" '${ARGV1} stays  (no such argument, so it reads a variable)'
has "$ERR" 'has nothing to loop over'
has "$ERR" 'runs function cmake_print_variables  (a standard module)'
lacks "$ERR" '--> <cmk>'
is "$OUT" '-- z="1"'

# Of a standard module, only what it leaves behind is told.
explain 'set(ENV{PATH} "")
find_package(Git QUIET)'
has "$ERR" 'GIT_EXECUTABLE = "GIT_EXECUTABLE-NOTFOUND"  (cache)'
lacks "$ERR" 'find_program('

# Long values, long rows and deep calls stay within a page, and control characters are escaped.
explain 'string(REPEAT "word;" 1000 long)
set(copy ${long})
string(ASCII 27 10 34 control)
function(down n)
  if(n GREATER 0)
    math(EXPR n "${n} - 1")
    down(${n})
  endif()
endfunction()
down(30)'
has "$ERR" '[5000 bytes]'
has "$ERR" '"word" ... "word"'
has "$ERR" 'control = "\x1b\n\""'
has "$ERR" '[31] if(n GREATER 0)'
awk 'length > 120 { exit 1 }' "$ERR" || fail "a line is too long"

# An error has the last word.
explain 'function(f)
  message(FATAL_ERROR stop)
endfunction()
f()' 1
has "$ERR" 'CMake Error at t.cmake:2 (message):'
lacks "$ERR" 'leaves'

escape=$(printf '\033')
explain 'set(x 1)'
lacks "$ERR" "$escape"
run 0 env CLICOLOR_FORCE=1 "$CMK" --explain -P t.cmake
has "$ERR" "$escape[1mset(x 1)$escape[0m"
run 0 env CLICOLOR_FORCE=1 NO_COLOR=1 "$CMK" --explain -P t.cmake
lacks "$ERR" "$escape"
