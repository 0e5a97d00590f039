function(parse)
  set(ARGV1 changed)
  cmake_parse_arguments(PARSE_ARGV 0 P "" "" "FILES")
  message(STATUS "${P_FILES}")
  set(ARGC 2)
  cmake_parse_arguments(PARSE_ARGV 0 P "" "" "FILES")
  message(STATUS "${P_FILES}")
endfunction()
parse(FILES a b)
#> -- changed;b
#> -- changed
