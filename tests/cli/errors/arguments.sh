# Errors show the arguments as they arrived, and name the variable that is to blame.
. "$ROOT/tests/cli/errors/provoke.inc"

provoke 'set(name x)
string(LENGTH ${nmae} n)'
is "$ERR" 'CMake Error at t.cmake:2 (string):
  LENGTH takes 2 arguments after it, but got 1

    2 | string(LENGTH ${nmae} n)
      | ^^^^^^
  note: it received 2 arguments: "LENGTH" "n"
  note: ${nmae} vanished, because "nmae" is not defined (but "name" is); "${nmae}" would be one argument
  help: the form is string(LENGTH <string> <out-var>)'
provoke 'set(x a b)
string(LENGTH ${x} n)' 'split into 2 arguments, because "x" is a list; "${x}" would be one'
provoke 'set(x a b)
list(LENGTH ${x} n)' 'a name belongs here, so write just x'
provoke 'function(f a b)
endfunction()
set(x "")
f(${x} 1)' 'there is none for "b"' '"x" is empty' 'the form is f(<a> <b>), as defined at t.cmake:1'

# The count may be right and the cause the same.
provoke 'file(READ ${dir}/no/such/${dir} x)' 'note: the variable "dir" is not defined'
[ "$(grep -c note: "$ERR")" = 1 ] || fail "the note is repeated"
provoke 'include($ENV{NO_SUCH_ROOT}/no/such.cmake)' '"NO_SUCH_ROOT" is not in the environment'
provoke 'set(n "")
foreach(i RANGE 1 "${n}")
endforeach()' 'the variable "n" is empty'
provoke 'string(REGEX MATCH ${pattern} "(" out text)' '${pattern} vanished'
provoke 'execute_process(COMMAND ${launcher} false COMMAND_ERROR_IS_FATAL ANY)' 'exited with'
lacks "$ERR" vanished
