# math() skips stray characters with a warning and treats a missing left operand as unary; ends in an error.
cmake_minimum_required(VERSION 4.3)
math(EXPR r "${missing} + 1")
message(STATUS "missing + 1 = ${r}")
math(EXPR r "${missing} - 1")
message(STATUS "missing - 1 = ${r}")
set(count 40)
math(EXPR r "count + 2")
message(STATUS "name without a dollar sign = ${r}")
math(EXPR r "12px * 2")
message(STATUS "unit suffix = ${r}")
set(patch 4rc2)
math(EXPR r "300 + ${patch}")
message(STATUS "not reached")

#> -- missing + 1 = 1
#> -- missing - 1 = -1
#> -- name without a dollar sign = 2
#> -- unit suffix = 24
#! CMake Warning (dev) at math-non-numeric-operands.cmake:8 (math):
#! This warning is for project developers.  Use -Wno-dev to suppress it.
#! CMake Warning (dev) at math-non-numeric-operands.cmake:10 (math):
#! This warning is for project developers.  Use -Wno-dev to suppress it.
#! CMake Error at math-non-numeric-operands.cmake:13 (math):
#status 1
