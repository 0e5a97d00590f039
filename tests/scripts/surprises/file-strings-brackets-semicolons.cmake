# file(STRINGS) escapes semicolons but not brackets or a final backslash, so lines merge.
cmake_minimum_required(VERSION 4.3)
function(lines_of label content)
  file(WRITE in.txt "${content}")
  file(STRINGS in.txt lines ${ARGN})
  list(LENGTH lines n)
  set(seen "")
  foreach(line IN LISTS lines)
    string(APPEND seen "<${line}>")
  endforeach()
  message(STATUS "${label}: raw=<${lines}> ${n} ${seen}")
endfunction()
lines_of(semicolon "a;b\nc\n")
lines_of(balanced "[s]\nk\n")
lines_of(open "a\nb[\nc\nd\n")
lines_of(close "a\nb]\nc\nd\n")
lines_of(backslash "a\\\nb\nc\n")
lines_of(blank "\n\na\n\nb\n\n")
lines_of(minimum "a\n\nbbb\n" LENGTH_MINIMUM 2)
lines_of(maximum "abcdefg\nh\n" LENGTH_MAXIMUM 3)
lines_of(count "a\nb\nc\n" LIMIT_COUNT 2)

#> -- semicolon: raw=<a\;b;c> 2 <a;b><c>
#> -- balanced: raw=<[s];k> 2 <[s]><k>
#> -- open: raw=<a;b[;c;d> 2 <a><b[;c;d>
#> -- close: raw=<a;b];c;d> 2 <a><b];c;d>
#> -- backslash: raw=<a\;b;c> 2 <a;b><c>
#> -- blank: raw=<;;a;;b;> 6 <><><a><><b><>
#> -- minimum: raw=<bbb> 1 <bbb>
#> -- maximum: raw=<abc;def;g;h> 4 <abc><def><g><h>
#> -- count: raw=<a;b> 2 <a><b>
