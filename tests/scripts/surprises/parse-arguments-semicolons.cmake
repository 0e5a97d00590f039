# PARSE_ARGV keeps semicolons inside arguments, the classic form splits them, and typos are swallowed by both.
cmake_minimum_required(VERSION 4.3)
function(both)
  cmake_parse_arguments(PARSE_ARGV 0 a "FAST" "TITLE" "ROWS")
  cmake_parse_arguments(c "FAST" "TITLE" "ROWS" ${ARGN})
  foreach(p a c)
    list(LENGTH ${p}_ROWS n)
    message(STATUS "${p}: FAST=${${p}_FAST} TITLE=<${${p}_TITLE}> ROWS(${n})=<${${p}_ROWS}> rest=<${${p}_UNPARSED_ARGUMENTS}>")
  endforeach()
endfunction()
both(TITLE "x;y" ROWS "1;2" 3)
both("loose;pair" FAST OFF)
both(ROWS r1 TITEL typo)
both(TITLE "FAST")
both(TITLE a TITLE b ROWS 1 FAST ROWS 2)
both("TITLE;packed" fast)
both(ROWS "open[" TITLE t)

#> -- a: FAST=FALSE TITLE=<x;y> ROWS(2)=<1\;2;3> rest=<>
#> -- c: FAST=FALSE TITLE=<x> ROWS(3)=<1;2;3> rest=<y>
#> -- a: FAST=TRUE TITLE=<> ROWS(0)=<> rest=<loose\;pair;OFF>
#> -- c: FAST=TRUE TITLE=<> ROWS(0)=<> rest=<loose;pair;OFF>
#> -- a: FAST=FALSE TITLE=<> ROWS(3)=<r1;TITEL;typo> rest=<>
#> -- c: FAST=FALSE TITLE=<> ROWS(3)=<r1;TITEL;typo> rest=<>
#> -- a: FAST=TRUE TITLE=<> ROWS(0)=<> rest=<>
#> -- c: FAST=TRUE TITLE=<> ROWS(0)=<> rest=<>
#> -- a: FAST=TRUE TITLE=<b> ROWS(2)=<1;2> rest=<>
#> -- c: FAST=TRUE TITLE=<b> ROWS(2)=<1;2> rest=<>
#> -- a: FAST=FALSE TITLE=<> ROWS(0)=<> rest=<TITLE\;packed;fast>
#> -- c: FAST=FALSE TITLE=<packed> ROWS(0)=<> rest=<fast>
#> -- a: FAST=FALSE TITLE=<t> ROWS(1)=<open[> rest=<>
#> -- c: FAST=FALSE TITLE=<> ROWS(1)=<open[;TITLE;t> rest=<>
