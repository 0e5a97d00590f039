# Conditions, expressions and macros are shown as they were after expansion.
. "$ROOT/tests/cli/errors/provoke.inc"

condition() {
    text=$1
    shift
    provoke "set(list a b)
if($text)
endif()" "$@"
}
condition '${x} STREQUAL "a"' 'STREQUAL lacks an operand' '2 arguments: "STREQUAL" "a"' '${x} vanished'
condition '${list} STREQUAL a' '4 arguments: "a" "b" "STREQUAL" "a"' '"list" is a list'
condition 'a == b' 'did you mean STREQUAL or EQUAL?'
condition 'a EQUALS b' 'did you mean EQUAL?'
condition 'list CONTAINS b' '<value> IN_LIST <list>'
condition 'a NOT STREQUAL b' 'put it in front: NOT <a> STREQUAL <b>'

expression() {
    text=$1
    shift
    provoke "set(count 1 2)
math(EXPR x \"$text\")" "$@"
}
expression '${cuont} * 2' 'cannot calculate " * 2"' '"cuont" is not defined (but "count" is)'
expression '3 + ${count}' 'cannot calculate "3 + 1;2"' 'a list has got into the expression'
expression '2 * count' 'write ${name}'
expression '1.5 * 2' 'only integers'
expression '2 < 3' 'use if() with LESS'
expression '2 ** 3' 'no operator for powers'
echo 'math(EXPR x "count + 2")' >t.cmake
run 0 "$CMK" -P t.cmake
has "$ERR" 'write ${name}'

provoke 'macro(pick from)
  list(GET ${from} ${ARGV1} x)
endmacro()
set(l 1)
pick(l 4)' 'the macro pick replaced ${from} with "l"' 'the macro pick replaced ${ARGV1} with "4"'
provoke 'macro(show path)
  message("${path}")
endmacro()
show("C:\\dir")' 'with "C:\dir", which was then evaluated again'
