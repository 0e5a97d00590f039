include(CMakeDependentOption)
set(A ON)
set(C ON)
cmake_dependent_option(SIMPLE "" ON "A;NOT B" OFF)
cmake_dependent_option(SPLIT "" ON "A AND (B OR C)" hidden)
#! CMP0127
cmake_policy(SET CMP0127 NEW)
cmake_dependent_option(NESTED "" ON "A AND (B OR C)" hidden)
message(STATUS "${SIMPLE} ${SPLIT} ${NESTED}")
cmake_dependent_option(NESTED "" ON B hidden)
message(STATUS "${NESTED} $CACHE{NESTED}")

#> -- ON hidden ON
#> -- hidden ON
