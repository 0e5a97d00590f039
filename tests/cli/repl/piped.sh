# Piped input needs no prompts. Each entry shows what it changed; a name or reference, its value.

run 0 "$CMK" repl -DGIVEN=yes <<'END'
set(x a b)
set(x a b)
x
${x}
"<${GIVEN}>"
colour
set(text "two
lines" [[
)]])
function(twice name) # endfunction()
  set(local 1)
  set(${name} ${${name}} ${${name}} PARENT_SCOPE)
endfunction()

twice(x)
unset(text)
set(ENV{SETTING} on)
$ENV{SETTING}
set(c 1 CACHE STRING "")
$CACHE{c}
CMAKE_VERSON
:vars
:v MINOR
:vars nothing
return()
:quit
message(STATUS "not reached")
END
is "$OUT" 'x = "a;b"
x = "a;b"  (2 elements)
x = "a;b"  (2 elements)
"<${GIVEN}>" = "<yes>"
colour is not set
text = "two\nlines;)"
x = "a;b;a;b"
text is now unset
ENV{SETTING} = "on"
ENV{SETTING} = "on"
CACHE{c} = "1"
CACHE{c} = "1"
CMAKE_VERSON is not set; did you mean CMAKE_VERSION?
CACHE{c} = "1"
ENV{SETTING} = "on"
x = "a;b;a;b"
CMAKE_MINOR_VERSION = "3"
No variable has "nothing" in its name.'
is "$ERR" ""

# A variable that comes back is news again, and one may go as another comes.
printf 'set(a 1)\nunset(a)\nset(a 1)\nif(1)\nunset(a)\nset(b 1)\nendif()\n' | run 0 "$CMK" repl
is "$OUT" 'a = "1"
a is now unset
a = "1"
a is now unset
b = "1"'

# Policies last from one entry to the next.
run 0 "$CMK" repl <<'END'
cmake_minimum_required(VERSION 3.10)
cmake_policy(PUSH)
cmake_policy(SET CMP0174 NEW)
cmake_policy(GET CMP0174 inside)
cmake_policy(POP)
cmake_policy(GET CMP0174 outside)
END
has "$OUT" 'inside = "NEW"'
has "$OUT" 'outside = ""'

printf '\357\273\277if(1)\r\nset(x 1)\r\nendif()\r\ncmake_language(EXIT 7)' >saved
run 7 "$CMK" repl <saved
is "$OUT" 'x = "1"'

# A long value is shortened unless it is asked for.
printf 'string(REPEAT ab 500 x)\nx\n' | run 0 "$CMK" repl
[ "$(grep -c '\.\.\.' "$OUT")" = 1 ] && grep -q '^x = "\(ab\)\{200\}\(ab\)\{200\}\(ab\)\{100\}"$' "$OUT" ||
    fail "x should be shown briefly, then in full"
