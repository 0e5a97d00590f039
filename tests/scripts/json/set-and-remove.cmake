set(original [[{"list": [1, 2], "z": 0}]])
string(JSON json SET "${original}" list 0 [["one"]])
string(JSON json SET "${json}" list 99 true)
string(JSON json SET "${json}" m 1)
string(JSON json SET "${json}" m 2)
string(JSON json REMOVE "${json}" list 1)
string(JSON json REMOVE "${json}" z)
string(JSON json REMOVE "${json}" absent)
message(STATUS "${json}")
#> -- {
#>   "list" : [ "one", true ],
#>   "m" : 2
#> }
string(JSON list GET "${original}" list)
message(STATUS "${list}")
#> -- [ 1, 2 ]
