# An unmatched [ or ] stops later semicolons from splitting a list.
cmake_minimum_required(VERSION 4.3)
foreach(text "a;[b;c];d" "a;[b;c;d" "a;b];c;d" "a;];[;b;c" "[[;];x;];y" "(a;b);{c;d}" "a\\[;b;c")
  list(LENGTH text n)
  list(JOIN text "|" joined)
  message(STATUS "<${text}> length=${n} joined=<${joined}>")
endforeach()
set(grown one "two[")
list(APPEND grown three four)
list(LENGTH grown n)
list(FIND grown three at)
list(REVERSE grown)
message(STATUS "appended: length=${n} find=${at} reversed=<${grown}>")
function(count)
  message(STATUS "ARGC=${ARGC} ARGV=<${ARGV}>")
endfunction()
count("[" x "]" y)
set(packed "[" x "]" y)
count(${packed})
count(p[q;r]s t;u)

#> -- <a;[b;c];d> length=3 joined=<a|[b;c]|d>
#> -- <a;[b;c;d> length=2 joined=<a|[b;c;d>
#> -- <a;b];c;d> length=2 joined=<a|b];c;d>
#> -- <a;];[;b;c> length=4 joined=<a|];[|b|c>
#> -- <[[;];x;];y> length=2 joined=<[[;];x;]|y>
#> -- <(a;b);{c;d}> length=4 joined=<(a|b)|{c|d}>
#> -- <a\[;b;c> length=1 joined=<a\[;b;c>
#> -- appended: length=2 find=-1 reversed=<two[;three;four;one>
#> -- ARGC=4 ARGV=<[;x;];y>
#> -- ARGC=2 ARGV=<[;x;];y>
#> -- ARGC=3 ARGV=<p[q;r]s;t;u>
