# Files that do not parse, and files as people save them.

# finds RULE LINE:COLUMN FORMAT: the file that printf makes has this finding.
finds() {
    printf "$3" >a.cmake
    run 1 "$CMK" check a.cmake
    grep -q "^a.cmake:$2: .* \[$1\]\$" "$OUT" || fail "expected $1 at $2"
}

passes() {
    printf "$1" >a.cmake
    run 0 "$CMK" check --select all a.cmake
    is "$OUT" ""
}

finds syntax 2:9 'set(a 1)\nmessage("open)\n'
finds syntax 2:11 'if(0)\n  message(${a)\nendif()\n'
finds nesting 1:1 'if(a)\n'
finds nesting 2:1 'if(a)\nforeach(b c)\nendif()\n'
finds nesting 1:1 'endwhile()\n'

# Each of these runs without an error, but not as it was meant to.
finds lookalike-character 1:7 'set(a \342\200\234b c\342\200\235)\n'
[ "$(wc -l <"$OUT")" -eq 1 ] || fail "one finding should cover the line"
has "$OUT" "curly quote"
finds lookalike-character 1:6 'set(a\302\240b)\n'
has "$OUT" "no-break space"
finds lookalike-character 1:6 'set(a\240b)\n'
finds line-ending 1:8 '# start\rmessage(a)\rmessage(b)\r'
[ "$(wc -l <"$OUT")" -eq 1 ] || fail "one finding should cover the file"
finds encoding 1:1 '#\0 \0a\0b\0c\0'

# And these cause an error.
finds lookalike-character 1:1 '\302\240message(a)\n'
finds line-ending 1:11 'message(a)\rmessage(b)\r'
finds encoding 1:1 '\377\376f\0(\0)\0\n\0'
has "$OUT" "UTF-16"
finds encoding 1:1 '\0f\0(\0)\0\n'
has "$OUT" "UTF-16"
finds encoding 1:1 '\377\376\0\0f\0\0\0'
has "$OUT" "UTF-32"

passes ''
passes '\357\273\277message(a)\r\nmessage(caf\351)'
passes '# \342\200\234a\342\200\235\nmessage("\342\200\234b\302\240c\342\200\235" [[\342\200\231]])\n'

# Columns count characters, and a byte order mark is none.
finds unknown-subcommand 2:6 '\357\273\277set(a b)\r\nlist(APEND a)\r\n'
finds unknown-keyword 1:11 'set(\303\251 "\303\274" PARENT_SCOP)\n'

# Deep nesting gets an answer, and calls that lack everything do not trip the rules up.
repeat() { awk -v text="$1" 'BEGIN { for (i = 0; i < 100000; i++) printf "%s", text }'; }
repeat 'if(a)\n' >blocks.cmake
{ printf 'if('; repeat '('; repeat ')'; printf ')\nendif()\n'; } >groups.cmake
{ printf 'set(a '; repeat '${'; repeat '}'; echo ')'; } >references.cmake
{ printf 'string(REGEX MATCH "'; repeat '('; echo '" a b)'; } >pattern.cmake
printf '%s\n' 'macro()' 'if()' 'endif()' 'endmacro()' 'function()' 'endfunction()' 'function(f "")' \
    'set()' 'list(LENGTH)' 'string(JSON)' 'cmake_parse_arguments(PARSE_ARGV)' 'foreach()' \
    'endforeach()' 'while()' 'endwhile()' 'set_property()' 'endfunction()' >empty.cmake
for file in blocks groups references pattern empty; do
    run 1 "$CMK" check --select all --min-version 3.0 $file.cmake
    is "$ERR" ""
done
