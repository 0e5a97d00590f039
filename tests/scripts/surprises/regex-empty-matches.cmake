# Patterns that can match the empty string, an error in older releases, now match between characters.
cmake_minimum_required(VERSION 4.3)
string(REGEX MATCH "[0-9]*" r "release 8")
message(STATUS "MATCH <${r}> count=${CMAKE_MATCH_COUNT}")
string(REGEX MATCHALL "[0-9]*" r "a12b")
message(STATUS "MATCHALL <${r}>")
foreach(pattern "x*" "b*" "$" "^" ".*" "(a|)" "")
  string(REGEX REPLACE "${pattern}" "-" r "abc")
  message(STATUS "REPLACE <${pattern}> gives <${r}>")
endforeach()
string(REGEX REPLACE "(a)|(c)" "[\\1/\\2]" r "abc")
message(STATUS "unmatched group: <${r}>")
string(REGEX REPLACE "^v([0-9]+)$" "\\1" r "no version here")
message(STATUS "no match keeps the input: <${r}>")

#> -- MATCH <> count=
#> -- MATCHALL <;12;;>
#> -- REPLACE <x*> gives <-a-b-c->
#> -- REPLACE <b*> gives <-a--c->
#> -- REPLACE <$> gives <abc->
#> -- REPLACE <^> gives <-abc>
#> -- REPLACE <.*> gives <-->
#> -- REPLACE <(a|)> gives <--b-c->
#> -- REPLACE <> gives <-a-b-c->
#> -- unmatched group: <[a/]b[/c]>
#> -- no match keeps the input: <no version here>
