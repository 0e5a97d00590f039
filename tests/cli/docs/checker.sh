# The checker of the pages accepts what is true and finds the line of what is not.
mkdir -p docs/examples
printf 'set(a 1)\nset(b 2)\nset(c 3)\n' >docs/examples/abc.cmake

# check STATUS LANGUAGE LINE...: checks a page with one block, whose first line is line 2.
check() {
    expected=$1
    language=$2
    shift 2
    printf '%s\n' "\`\`\`$language" "$@" '```' >page.md
    run "$expected" awk -v scratch=. -f "$ROOT/tests/cli/docs/check.awk" page.md
}

check 0 console "\$ echo 'a  b'; echo c >&2; false" 'a  b' c '$ echo $? \' '    more' '1 more'
is "$OUT" 'checked 1 blocks'
check 0 console '$ printf "1\n2\n1\n3\n"' ... 1 3 ...
check 1 console '$ echo a; echo b' a c
has "$OUT" 'page.md:4: the output differs'
check 1 console '$ echo a; echo b' a
check 1 console '$ echo a' a b
check 1 console '$ echo "a "' a
check 1 console '$ echo 1.0' 1
check 1 console 'output without a command'
check 0 text '$ echo a' b
is "$OUT" 'checked 0 blocks'

check 0 cmake '# docs/examples/abc.cmake' 'set(b 2)'
check 0 cmake '# docs/examples/abc.cmake' 'set(a 1)' ... 'set(c 3)'
check 1 cmake '# docs/examples/abc.cmake' 'set(a 1)' 'set(c 3)'
has "$OUT" 'page.md:4: this line is not at this place'
check 1 cmake '# docs/examples/none.cmake' 'set(a 1)'
has "$OUT" 'there is no docs/examples/none.cmake'

printf '%s\n' '- item' '  ```console' '  $ echo a' '  b' '  ```' '```console' >page.md
run 1 awk -v scratch=. -f "$ROOT/tests/cli/docs/check.awk" page.md
has "$OUT" 'page.md:4: the output differs'
has "$OUT" 'page.md:6: this block is never closed'
