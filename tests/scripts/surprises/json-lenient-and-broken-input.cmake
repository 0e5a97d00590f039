# The JSON reader accepts some invalid documents and reports others with line and column.
cmake_minimum_required(VERSION 4.3)
foreach(doc [[{"a":1 "b":2}]] [[{"a":1,}]] [[{"a":1} junk]] [[/* c */ {"a":1}]] [[{"a":1,"a":2}]] [[{'a':1}]] [[{"a":007}]] [[{"a":1e2}]] [[{"a":18446744073709551616}]] "{\"a\":\"x\ny\"}" [[{"b":1}]] "")
  string(JSON value ERROR_VARIABLE err GET "${doc}" a)
  string(REGEX MATCH "NOTFOUND|Line [0-9]+, Column [0-9]+" err "${err}")
  message(STATUS "<${doc}> value=<${value}> err=<${err}>")
endforeach()

#> -- <{"a":1 "b":2}> value=<NOTFOUND> err=<Line 1, Column 8>
#> -- <{"a":1,}> value=<1> err=<NOTFOUND>
#> -- <{"a":1} junk> value=<1> err=<NOTFOUND>
#> -- </* c */ {"a":1}> value=<1> err=<NOTFOUND>
#> -- <{"a":1,"a":2}> value=<2> err=<NOTFOUND>
#> -- <{'a':1}> value=<NOTFOUND> err=<Line 1, Column 2>
#> -- <{"a":007}> value=<7> err=<NOTFOUND>
#> -- <{"a":1e2}> value=<100.0> err=<NOTFOUND>
#> -- <{"a":18446744073709551616}> value=<1.8446744073709552e+19> err=<NOTFOUND>
#> -- <{"a":"x
#> y"}> value=<x
#> y> err=<NOTFOUND>
#> -- <{"b":1}> value=<a-NOTFOUND> err=<>
#> -- <> value=<NOTFOUND> err=<Line 1, Column 1>
