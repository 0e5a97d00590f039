# string(JSON SET) parses its value as JSON, and GET returns text that is no longer JSON; ends in an error.
cmake_minimum_required(VERSION 4.3)
foreach(value [["text"]] [[text]] [["C:\\ok"]] [["C:\qt"]] [[1.10]] [[12 apples]] [[true]] [[ON]] "")
  string(JSON doc ERROR_VARIABLE err SET "{}" k "${value}")
  string(COMPARE NOTEQUAL "${err}" NOTFOUND err)
  message(STATUS "SET <${value}>: doc=<${doc}> err=<${err}>")
endforeach()
set(doc [=[{"z":true,"n":null,"f":0.1,"s":"a;b\u00e9","list":[1,"two"],"a":{}}]=])
string(JSON count LENGTH "${doc}")
math(EXPR last "${count} - 1")
foreach(i RANGE ${last})
  string(JSON key MEMBER "${doc}" ${i})
  string(JSON type TYPE "${doc}" ${key})
  string(JSON value GET "${doc}" ${key})
  message(STATUS "${i} ${key} ${type} <${value}>")
endforeach()
string(JSON value ERROR_VARIABLE err GET "${doc}" list 5)
message(STATUS "bad index: <${value}> <${err}>")
string(JSON value GET "${doc}" s)
string(JSON count LENGTH "${value}")
message(STATUS "not reached")

#> -- SET <"text">: doc=<{
#>   "k" : "text"
#> }> err=<0>
#> -- SET <text>: doc=<NOTFOUND> err=<1>
#> -- SET <"C:\\ok">: doc=<{
#>   "k" : "C:\\ok"
#> }> err=<0>
#> -- SET <"C:\qt">: doc=<NOTFOUND> err=<1>
#> -- SET <1.10>: doc=<{
#>   "k" : 1.1000000000000001
#> }> err=<0>
#> -- SET <12 apples>: doc=<{
#>   "k" : 12
#> }> err=<0>
#> -- SET <true>: doc=<{
#>   "k" : true
#> }> err=<0>
#> -- SET <ON>: doc=<NOTFOUND> err=<1>
#> -- SET <>: doc=<NOTFOUND> err=<1>
#> -- 0 a OBJECT <{}>
#> -- 1 f NUMBER <0.10000000000000001>
#> -- 2 list ARRAY <[ 1, "two" ]>
#> -- 3 n NULL <>
#> -- 4 s STRING <a;bé>
#> -- 5 z BOOLEAN <ON>
#> -- bad index: <list-5-NOTFOUND> <expected an index less than 2 got '5'>
#! CMake Error at json-set-needs-json-value.cmake:20 (string):
#status 1
