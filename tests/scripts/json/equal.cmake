function(compare a b)
  string(JSON same EQUAL "${a}" "${b}")
  message(STATUS "${a} ${b} ${same}")
endfunction()
compare([[{"a":[null,true],"b":"x"}]] [[{"b":"\u0078","a":[null,true]}]])
compare([[{"a":1}]] [[{"b":1}]])
compare("[1]" "[1,1]")
compare(1 1.0)
compare(1 -1)
compare(1e2 100.0)
#> -- {"a":[null,true],"b":"x"} {"b":"\u0078","a":[null,true]} ON
#> -- {"a":1} {"b":1} OFF
#> -- [1] [1,1] OFF
#> -- 1 1.0 OFF
#> -- 1 -1 OFF
#> -- 1e2 100.0 ON
