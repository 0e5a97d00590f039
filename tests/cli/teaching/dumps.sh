# --dump-tokens and --dump-ast show a script without running it.
printf '\357\273\277#[[a\r\nb]] SET(x "é\\t${${v}_y}" $ENV{H} [=[${z}]=] "${bad")\r\n' >t.cmake
cat >>t.cmake <<'END'
if(a)
elseif(b)
  file(TOUCH ran)
endif()
END
sed '1,2s/b]] /b]]\
/' t.cmake >good.cmake

run 0 "$CMK" --dump-tokens t.cmake
head -n 9 "$OUT" >first
is first '1:1     bracket_comment  #[[a\nb]]
2:5     unquoted         SET
2:8     open_paren       (
2:9     unquoted         x
2:11    quoted           "é\t${${v}_y}"
2:26    unquoted         $ENV{H}
2:34    bracket          [=[${z}]=]
2:45    quoted           "${bad"
2:52    close_paren      )'

# The lexer does not mind a command after a comment, but the parser does.
run 1 "$CMK" --dump-ast t.cmake
is "$OUT" ''
has "$ERR" 'CMake Error at t.cmake:2:'

run 0 "$CMK" --dump-ast good.cmake
is "$OUT" '3:1     command SET
3:5       unquoted x
3:7       quoted "é\t${${v}_y}"
            text "é\t"
            variable named by
              variable "v"
              text "_y"
3:22      unquoted $ENV{H}
            environment "H"
3:30      bracket [=[${z}]=]
3:41      quoted "${bad"
            error if it runs: this variable reference is never closed
4:1     block if
4:4       unquoted a
5:1       clause elseif
5:8         unquoted b
            body
6:3           command file
6:8             unquoted TOUCH
6:14            unquoted ran
7:1       clause endif'
[ ! -e ran ] || fail "the script ran"

# json_is PATH TEXT: what the JSON in dump.json has at this path.
echo 'file(READ dump.json json)
string(REPLACE " " ";" path "${path}")
string(JSON value GET "${json}" ${path})
message("${value}")' >get.cmake
json_is() {
    run 0 "$CMK" -Dpath="$1" -P get.cmake
    is "$ERR" "$2"
}

"$CMK" --format=json --dump-ast good.cmake >dump.json
json_is 'file' good.cmake
json_is 'commands 0 arguments 1 text' '"é\t${${v}_y}"'
json_is 'commands 0 arguments 1 end column' 21
json_is 'commands 0 arguments 1 parts 1 name 0 name 0 text' v
json_is 'commands 0 arguments 3 parts 0 text' '${z}'
json_is 'commands 0 arguments 4 error' 'this variable reference is never closed'
json_is 'commands 1 body' '[]'
json_is 'commands 1 clauses 0 body 0 start line' 6
json_is 'commands 1 clauses 1 name' endif

# The texts of the tokens add up to the source.
lesson=$ROOT/docs/examples/01-arguments.cmake
"$CMK" --dump-tokens --format json "$lesson" >dump.json
echo 'file(READ dump.json json)
string(JSON count LENGTH "${json}" tokens)
math(EXPR last "${count} - 1")
foreach(i RANGE ${last})
  string(JSON text GET "${json}" tokens ${i} text)
  file(APPEND joined "${text}")
endforeach()' | "$CMK" -P -
cmp -s joined "$lesson" || fail "the tokens do not add up"

: >empty.cmake
for dump in tokens:tokens ast:commands; do
    "$CMK" "--dump-${dump%:*}" --format=json - <empty.cmake >dump.json
    json_is "${dump#*:}" '[]'
done

# Malformed tokens are shown, and then explained.
printf 'f(\0 "x' >bad.cmake
run 1 "$CMK" --dump-tokens bad.cmake
has "$OUT" '1:3     bad_character    \x00'
has "$OUT" '1:5     unclosed_quote   "x'
has "$ERR" 'bad.cmake'

# The deepest nesting that the parser allows, and a long chain of clauses on long lines.
awk 'BEGIN { for (i = 0; i < 2000; i++) print "if(a)"
             printf "f("; for (i = 0; i < 1000; i++) printf "${"
             for (i = 0; i < 1000; i++) printf "}"
             for (i = 0; i < 50000; i++) printf " a"; print ")"
             for (i = 0; i < 50000; i++) print "elseif(b)"
             for (i = 0; i < 2000; i++) print "endif()" }' >deep.cmake
"$CMK" --dump-ast --format=json deep.cmake | tail -n 2 >last
has last '"end":{"line":54001,"column":8}'

for dump in --dump-tokens --dump-ast; do
    run 1 "$CMK" $dump
    has "$ERR" 'there is no file to show'
    run 1 "$CMK" $dump none.cmake
    has "$ERR" 'cannot read the script "none.cmake"'
    run 1 "$CMK" $dump .
    run 1 "$CMK" $dump good.cmake t.cmake
    has "$ERR" '"t.cmake" is one file too many'
    run 1 "$CMK" $dump --format=xml good.cmake
    has "$ERR" 'the formats are text and json, not "xml"'
    run 1 "$CMK" $dump --fromat=json good.cmake
    has "$ERR" 'did you mean --format?'
    run 0 "$CMK" $dump --help
    has "$OUT" "Usage: cmk $dump"
done
