# Whatever nests works right up to its limit, and beyond it gets an error that names the limit.
. "$ROOT/tests/cli/limits/common"

# check LIMIT MAKER OUTPUT REASON, where MAKER prints a script that nests to a given depth.
check() {
    answers "$($2 "$1")" "$3"
    refuses "$($2 $(($1 + 1)))" "$4"
    refuses "$($2 100000)" "$4"
}

blocks() { nested "$1" 'if(1)\n' 'message(deep)\n' 'endif()\n'; }
check 2000 blocks deep 'blocks nest more than 2000 deep'
for opener in 'foreach(i 1)' 'while(1)' 'block()' 'function(f)' 'macro(m)'; do
    refuses "$(repeat 100000 "$opener\\n")" 'blocks nest more than 2000 deep'
done

condition() { printf 'if(%s)\nmessage(true)\nendif()' "$(nested "$1" '(' 1 ')')"; }
check 1000 condition true 'nest more than 1000 deep'
refuses 'string(REPEAT "(;" 100000 open)
         string(REPEAT ";)" 100000 close)
         if(${open}1${close})
         endif()' 'nest more than 1000 deep'

references() { printf 'set(a a)\nmessage(%s)' "$(nested "$1" '${' a '}')"; }
check 1000 references a 'references nest more than 1000 deep'
refuses "macro(m a)
           $(references 100000)
         endmacro()
         m(a)" 'references nest more than 1000 deep'

parentheses() { printf 'math(EXPR x "%s")\nmessage(${x})' "$(nested "$1" '(' 7 ')')"; }
signs() { printf 'math(EXPR x "%s7")\nmessage(${x})' "$(repeat "$1" -)"; }
check 1000 parentheses 7 'nests more than 1000 deep'
check 1000 signs 7 'nests more than 1000 deep'

groups() { printf 'string(REGEX MATCH "%s" x abc)\nmessage(${x})' "$(nested "$1" '(' b ')')"; }
check 31 groups b 'at most 31 groups'

arrays() { printf 'string(JSON x TYPE "%s")\nmessage(${x})' "$(nested "$1" '[' '' ']')"; }
check 1000 arrays ARRAY 'limit of 1000'
refuses "string(JSON x TYPE [[$(nested 100000 '{"a":' 1 '}')]])" 'limit of 1000'

# These need no limit.
answers "set(x $(nested 100000 '(' '' ')'))
         list(LENGTH x length)
         message(\${length})" 200000
answers "set(a a)
         string(CONFIGURE [[$(nested 100000 '${' a '}')]] x)
         message(\${x})" a
answers "string(GENEX_STRIP a$(nested 100000 '$<' '' '>')b x)
         message(\${x})" ab
