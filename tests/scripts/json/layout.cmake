# An array shares one line only if it is short and holds no other entries.
string(JSON text GET [[{"short": [1, [], {}], "nested": [[1], {"a": {"b": null}}], "empty": {}}]])
string(REPLACE " \n" "_\n" text "${text}")
message(STATUS "${text}")
#> -- {
#>   "empty" : {},
#>   "nested" :_
#>   [
#>     [ 1 ],
#>     {
#>       "a" :_
#>       {
#>         "b" : null
#>       }
#>     }
#>   ],
#>   "short" : [ 1, [], {} ]
#> }
foreach(length 67 68)
  string(REPEAT x ${length} word)
  string(JSON text GET "[\"${word}\"]")
  string(FIND "${text}" "\n" newline)
  message(STATUS "${length} ${newline}")
endforeach()
#> -- 67 -1
#> -- 68 1
