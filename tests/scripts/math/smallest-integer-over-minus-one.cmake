#cmk-only CMake crashes
math(EXPR quotient "(-9223372036854775807 - 1) / -1")
math(EXPR remainder "(-9223372036854775807 - 1) % -1")
message(STATUS "${quotient} ${remainder}")

#> -- -9223372036854775808 0
