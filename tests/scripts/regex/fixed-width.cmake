foreach(subject "0a1b2" "x0ax1b" "" "0")
  string(REGEX REPLACE "([0-9])([a-f])" "<\\2\\1>" pairs "${subject}")
  string(REGEX MATCHALL "(.)." all "${subject}")
  string(REGEX REPLACE "(.)(.$)" "\\2\\1" swapped "${subject}")
  message(STATUS "${pairs}|${all}|${swapped}|${CMAKE_MATCH_1}")
endforeach()
#> -- <a0><b1>2|0a;1b|0a12b|b
#> -- x<a0>x<b1>|x0;ax;1b|x0axb1|1
#> -- |||
#> -- 0||0|
