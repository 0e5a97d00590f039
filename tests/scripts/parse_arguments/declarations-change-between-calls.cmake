function(parse prefix options)
  cmake_parse_arguments(PARSE_ARGV 2 ${prefix} "${options}" "" "FILES")
  message(STATUS "${A_FAST}|${A_SLOW}|${B_FAST}|${A_FILES}|${A_UNPARSED_ARGUMENTS}")
endfunction()
parse(A FAST FAST FILES a FILES b c)
parse(A FAST SLOW)
parse(A "FAST;SLOW" SLOW)
parse(B FAST FAST)
#> -- TRUE|||a;b;c|
#> -- FALSE||||SLOW
#> -- FALSE|TRUE|||
#> -- ||TRUE||
