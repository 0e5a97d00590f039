file(WRITE f "abcdefg\nabc\nab\n")
function(show)
  file(STRINGS f lines ${ARGN})
  message(STATUS "[${lines}]")
endfunction()
show(LENGTH_MAXIMUM 3)
#> -- [abc;def;g;abc;;ab]
show(LENGTH_MINIMUM 3)
#> -- [abcdefg;abc]
show(LIMIT_COUNT 2)
#> -- [abcdefg;abc]
show(LIMIT_COUNT 0)
#> -- [abcdefg;abc;ab]
show(LIMIT_INPUT 9)
#> -- [abcdefg;a]
show(LIMIT_OUTPUT 12)
#> -- [abcdefg]
show(LIMIT_OUTPUT 13)
#> -- [abcdefg;abc]
show(REGEX "^ab.?$" LIMIT_COUNT 1)
#> -- [abc]
