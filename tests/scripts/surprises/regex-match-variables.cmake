# Every regex operation, even a failed one, overwrites the CMAKE_MATCH_<n> variables.
cmake_minimum_required(VERSION 4.3)
macro(show label)
  message(STATUS "${label}: count=<${CMAKE_MATCH_COUNT}> 0=<${CMAKE_MATCH_0}> 1=<${CMAKE_MATCH_1}> 2=<${CMAKE_MATCH_2}>")
endmacro()
show(initial)
if("k=v" MATCHES "(.)=(.)" AND "${CMAKE_MATCH_1}" STREQUAL "k")
  message(STATUS [[true:  "k=v" MATCHES "(.)=(.)" AND "${CMAKE_MATCH_1}" STREQUAL "k"]])
else()
  message(STATUS [[false: "k=v" MATCHES "(.)=(.)" AND "${CMAKE_MATCH_1}" STREQUAL "k"]])
endif()
if("k=v" MATCHES "(.)=(.)" AND CMAKE_MATCH_1 STREQUAL "k")
  message(STATUS [[true:  "k=v" MATCHES "(.)=(.)" AND CMAKE_MATCH_1 STREQUAL "k"]])
else()
  message(STATUS [[false: "k=v" MATCHES "(.)=(.)" AND CMAKE_MATCH_1 STREQUAL "k"]])
endif()
show(matched)
if("k=v" MATCHES "(.)=(.)" AND NOT "k=v" MATCHES "zzz")
  message(STATUS [[true:  "k=v" MATCHES "(.)=(.)" AND NOT "k=v" MATCHES "zzz"]])
else()
  message(STATUS [[false: "k=v" MATCHES "(.)=(.)" AND NOT "k=v" MATCHES "zzz"]])
endif()
show(after-failure)
if("b" MATCHES "(a)?(b)")
  message(STATUS [[true:  "b" MATCHES "(a)?(b)"]])
else()
  message(STATUS [[false: "b" MATCHES "(a)?(b)"]])
endif()
show(optional-first)
if("a" MATCHES "(a)(b*)")
  message(STATUS [[true:  "a" MATCHES "(a)(b*)"]])
else()
  message(STATUS [[false: "a" MATCHES "(a)(b*)"]])
endif()
show(empty-last)
string(REGEX MATCHALL "([a-z])([0-9]?)" all "p1 q")
show(matchall)
function(elsewhere)
  string(REGEX MATCH "(z)" unused "z")
endfunction()
elsewhere()
show(after-function)
set(names x1 y)
list(FILTER names INCLUDE REGEX "(x)(1)")
show(after-filter)
file(WRITE kv.txt "size=4\n")
file(STRINGS kv.txt lines REGEX "(.+)=(.+)")
show(after-file-strings)

#> -- initial: count=<> 0=<> 1=<> 2=<>
#> -- false: "k=v" MATCHES "(.)=(.)" AND "${CMAKE_MATCH_1}" STREQUAL "k"
#> -- true:  "k=v" MATCHES "(.)=(.)" AND CMAKE_MATCH_1 STREQUAL "k"
#> -- matched: count=<2> 0=<k=v> 1=<k> 2=<v>
#> -- true:  "k=v" MATCHES "(.)=(.)" AND NOT "k=v" MATCHES "zzz"
#> -- after-failure: count=<0> 0=<> 1=<> 2=<>
#> -- true:  "b" MATCHES "(a)?(b)"
#> -- optional-first: count=<2> 0=<b> 1=<> 2=<b>
#> -- true:  "a" MATCHES "(a)(b*)"
#> -- empty-last: count=<1> 0=<a> 1=<a> 2=<>
#> -- matchall: count=<1> 0=<q> 1=<q> 2=<>
#> -- after-function: count=<1> 0=<q> 1=<q> 2=<>
#> -- after-filter: count=<1> 0=<q> 1=<q> 2=<>
#> -- after-file-strings: count=<2> 0=<size=4> 1=<size> 2=<4>
