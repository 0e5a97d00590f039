function(count)
  message(STATUS "${ARGC}: ${ARGV}")
endfunction()
function(forward first)
  count(${ARGN})
  count(${ARGV})
  set(ARGN replaced)
  count(${ARGN})
endfunction()
forward(a b c)
forward(a b c)
forward(a "" "b;c")
forward(a "[" b "]" "c\\" d)
#> -- 2: b;c
#> -- 3: a;b;c
#> -- 1: replaced
#> -- 2: b;c
#> -- 3: a;b;c
#> -- 1: replaced
#> -- 2: b;c
#> -- 3: a;b;c
#> -- 1: replaced
#> -- 2: [;b;];c;d
#> -- 3: a;[;b;];c;d
#> -- 1: replaced
