# What is merely long gets an answer, and what is huge gets an error before it takes the memory.
. "$ROOT/tests/cli/limits/common"

answers "if(0)
         $(repeat 100000 'elseif(0)\n')
         else()
           message(last)
         endif()" last
answers "if($(repeat 100000 '(1) AND ') 1)
           message(true)
         endif()" true
answers "math(EXPR x $(repeat 100000 1+)0)
         message(\${x})" 100000
answers 'math(EXPR quotient "(-9223372036854775807 - 1) / -1")
         math(EXPR remainder "(-9223372036854775807 - 1) % -1")
         message("${quotient} ${remainder}")' '-9223372036854775808 0'

# Plain backtracking would never finish these.
for pattern in '(a|aa)+b' '(a+)+b' 'a*a*a*a*a*b'; do
    answers "string(REPEAT a 100000 letters)
             string(REGEX MATCH \"$pattern\" x \${letters}c-ab)
             message(\${x})" ab
done
answers "file(TOUCH $(repeat 200 a))
         file(GLOB x $(repeat 100 '*a')b)
         message(\"[\${x}]\")" '[]'
refuses 'string(REPEAT a 1048577 pattern)
         string(REGEX MATCH ${pattern} x a)' 'at most 1 MiB'

refuses 'string(REPEAT ab 536870913 x)' '1 GiB'
refuses 'string(REPEAT ab 9223372036854775807 x)' '1 GiB'
refuses 'string(RANDOM LENGTH 1073741825 x)' '1 GiB'
answers 'string(REPEAT "" 9223372036854775807 x)' ''

answers 'foreach(i RANGE -2147483648 2147483647)
           message(${i})
           break()
         endforeach()' -2147483648
answers 'foreach(i RANGE 2147483647 2147483647)
           message(${i})
         endforeach()' 2147483647
refuses 'foreach(i RANGE 2147483648)
         endforeach()' 'limit of a range'
refuses 'set(x a)
         list(TRANSFORM x TOUPPER FOR 0 2147483647)' 'past the end'

{ echo a=x && repeat 60 'a=${a}${a}\n'; } >x.pc
refuses 'cmake_pkg_config(EXTRACT x.pc REQUIRED ENV_MODE IGNORE)' '16 MiB'

# The file is one hole, which takes no room.
dd if=/dev/null of=huge.cmake bs=1048576 seek=2048 2>/dev/null
refuses 'include(huge.cmake)' 'limit of 2 GiB'
run 1 capped -P huge.cmake
has "$ERR" 'limit of 2 GiB'
run 1 capped test huge.cmake
has "$OUT" 'limit of 2 GiB'
