set(CMAKE_MESSAGE_CONTEXT_SHOW ON)
message(CHECK_START "outer")
list(APPEND CMAKE_MESSAGE_INDENT "  " "| ")
set(CMAKE_MESSAGE_CONTEXT a b)
message(CHECK_START "inner\nsecond line")
message(CHECK_FAIL "no")
unset(CMAKE_MESSAGE_INDENT)
message(CHECK_PASS "yes")
set(CMAKE_MESSAGE_LOG_LEVEL notice)
message(STATUS "hidden")

#> -- outer
#> -- [a.b]   | inner
#> [a.b]   | second line
#> -- [a.b]   | inner
#> [a.b]   | second line - no
#> -- [a.b] outer - yes
