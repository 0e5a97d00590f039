# When the way a script was saved or pasted leads to an error, the error names that cause.
echo 'include(t.cmake)' >outer.cmake

# is_blamed CAUSE, for the script on standard input.
is_blamed() {
    cat >t.cmake
    for script in t.cmake outer.cmake; do
        run 1 "$CMK" -P $script
        has "$ERR" "$1"
    done
    run 1 "$CMK" test t.cmake
    has "$OUT" "$1"
}

# widened MARK BEFORE AFTER: a script with these bytes at its start and around each character.
widened() {
    printf "$1"
    for character in '#' ' ' a '\n' s e t '(' a ')' '\n'; do
        printf "$2$character$3"
    done
}
widened '\377\376' '' '\0' | is_blamed 'is in UTF-16'
widened '\376\377' '\0' '' | is_blamed 'is in UTF-16'
widened '' '' '\0' | is_blamed 'is in UTF-16'
widened '' '\0' '' | is_blamed 'is in UTF-16'
widened '\377\376\0\0' '' '\0\0\0' | is_blamed 'is in UTF-32'
widened '\0\0\376\377' '\0\0\0' '' | is_blamed 'is in UTF-32'
widened '' '' '\0\0\0' | is_blamed 'is in UTF-32'

printf 'set(a 1)\rset(b 2)\r' | is_blamed 'carriage return'
printf 'if(1)\n# The end.\rendif()\n' | is_blamed 'line 2 has a carriage return'
printf 'set(a 1)\n\357\273\277set(b 2)\n' | is_blamed 'line 2 has a byte order mark'

# Each as UTF-8 and as Windows-1252 spell it. The error may come on another line than its cause.
for space in '\302\240' '\240'; do
    printf "${space}set(a 1)\\n" | is_blamed 'line 1 has a no-break space in column 1'
    printf "list(LENGTH${space}a b)\\n" | is_blamed 'line 1 has a no-break space'
    printf "function(f${space}a)\\nendfunction()\\nf(1)\\n" | is_blamed 'line 1 has a no-break space'
done
for quotes in '\342\200\234%s\342\200\235' '\223%s\224'; do
    printf "if(a STREQUAL $quotes)\\nendif()\\n" 'b c' | is_blamed 'line 1 has a curly quote'
    printf "set(a\\n  $quotes)\\n" 'item #1' | is_blamed 'line 2 has a curly quote'
    printf "set(a $quotes)\\ninclude(\${a})\\n" x.cmake | is_blamed 'line 1 has a curly quote'
done

# In a comment or a string elsewhere, such characters do no harm and get no blame.
printf '# It\342\200\231s fine.\r\r\nset(a "\302\240")\nnonesuch()\n' >t.cmake
run 1 "$CMK" -P t.cmake
lacks "$ERR" note:

# With CR line ends, a comment at the start takes the whole file. That is no error, but leads to one.
printf '# A library.\rfunction(f)\rendfunction()\r' >t.cmake
run 0 "$CMK" -P t.cmake
is "$ERR" ''
echo 'f()' >>outer.cmake
run 1 "$CMK" -P outer.cmake
has "$ERR" 'line 1 of "t.cmake" has a carriage return'
run 1 "$CMK" test t.cmake
has "$OUT" 'this whole file is one comment'
