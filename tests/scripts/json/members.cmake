# Members are sorted by name, and of two with the same name the last counts.
set(json [[{"b": 1, "a": 2, "B": 3, "b": 4}]])
string(JSON length LENGTH "${json}")
foreach(index RANGE 2)
  string(JSON name MEMBER "${json}" ${index})
  string(JSON value GET "${json}" ${name})
  message(STATUS "${index} of ${length}: ${name}=${value}")
endforeach()
#> -- 0 of 3: B=3
#> -- 1 of 3: a=2
#> -- 2 of 3: b=4
