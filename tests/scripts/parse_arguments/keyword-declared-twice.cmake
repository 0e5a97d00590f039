cmake_parse_arguments(arg "A" "A;B" "" A B b)
message(STATUS "${arg_A} ${arg_B}")

#> --  b
#! CMake Warning at keyword-declared-twice.cmake:1 (cmake_parse_arguments):
#? the keyword "A" is declared more than once
