# Endless recursion stops at CMAKE_MAXIMUM_RECURSION_DEPTH or, if that is too high, at the stack's end.
. "$ROOT/tests/cli/limits/common"
# With no cap this is a sanitized build, whose frames are larger.
if [ -n "$CAP" ]; then stack=8192; else stack=16384; fi
ulimit -s $stack || skip "cannot set the size of the stack"
# The name of evaluated code holds the names of all the code around it, which adds up.
CAP=${CAP:+1000000}
raised='set(CMAKE_MAXIMUM_RECURSION_DEPTH 100000000)'

endless() {
    refuses "$1" 'calls nest more than 1000 deep'
    refuses "$raised
             $1" "the limit of this process's stack"
    has "$ERR" 'only the innermost calls are listed'
    [ "$(wc -l <"$ERR")" -lt 40 ] || fail "the call stack hides the message"
}

endless 'function(f)
           f()
         endfunction()
         f()'
endless 'macro(m)
           m()
         endmacro()
         m()'
endless 'include(${CMAKE_CURRENT_LIST_FILE})'
endless 'set(code [[cmake_language(EVAL CODE "${code}")]])
         cmake_language(EVAL CODE "${code}")'
endless 'function(f)
           cmake_language(CALL f)
         endfunction()
         f()'
echo 'find_package(Itself)' >FindItself.cmake
endless 'set(CMAKE_MODULE_PATH .)
         find_package(Itself)'

# Blocks take stack too, though they are not calls.
refuses "function(f)
         $(nested 1999 'if(1)\n' 'f()\n' 'endif()\n')
         endfunction()
         f()" "the limit of this process's stack"

# The deepest call still has room for the parsers to go to their own limits.
nested 2000 'if(0)\n' '' 'endif()\n' >blocks.cmake
cat >deepest.cmake <<END
include(blocks.cmake)
string(JSON x GET "$(nested 1000 '[' '' ']')" 0)
math(EXPR x "$(nested 1000 '(' 1 ')')")
set(x $(nested 1000 '${' a '}'))
if($(nested 1000 '(' 1 ')'))
endif()
END
recursion="$raised
           function(f depth)
             if(depth EQUAL LAST)
               include(deepest.cmake)
               return()
             endif()
             math(EXPR depth \${depth}+1)
             f(\${depth})
           endfunction()
           f(0)"
refuses "$recursion" "the limit of this process's stack"
depth=$(sed -n 's/.*calls nest \([0-9]*\) deep.*/\1/p' "$ERR")
answers "set(LAST $((depth - 30)))
         $recursion" ''
