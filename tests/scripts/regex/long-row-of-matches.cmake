string(REPEAT "0a1b2c" 200 row)
string(REGEX REPLACE "([0-9])(([a-f]))" "\\\\\\2\\n<\\0\\1>" result "${row}-${row}0")
string(MD5 digest "${result}")
message(STATUS "${digest} ${CMAKE_MATCH_0} ${CMAKE_MATCH_COUNT}")
string(REGEX REPLACE ".." "" result "${row}x")
string(REGEX REPLACE "[0-9]" "#" masked "a123b45")
message(STATUS "${result} ${masked}")
#> -- fd9709138534d0a002e114f2bfbbe5e1 2c 3
#> -- x a###b##
