# Unless CMP0186 is NEW, ^ matches again after each replacement; a macro keeps the policy it was defined under.
macro(sample label)
  string(REGEX REPLACE "^0" "" zeros "000120")
  string(REGEX REPLACE "^[a-z]+/" "" dirs "usr/lib/x.so")
  string(REGEX MATCHALL "^." heads "abc")
  set(words ttop tin)
  list(TRANSFORM words REPLACE "^t" "T")
  message(STATUS "${label}: zeros=<${zeros}> dirs=<${dirs}> heads=<${heads}> words=<${words}>")
endmacro()
sample(unset)
cmake_policy(SET CMP0186 NEW)
sample(macro-defined-before-NEW)
string(REGEX REPLACE "^0" "" zeros "000120")
string(REGEX MATCHALL "^." heads "abc")
set(words ttop tin)
list(TRANSFORM words REPLACE "^t" "T")
message(STATUS "NEW: zeros=<${zeros}> heads=<${heads}> words=<${words}>")
foreach(version 3.31 4.1)
  cmake_policy(VERSION ${version})
  string(REGEX REPLACE "^[a-z]+/" "" dirs "usr/lib/x.so")
  message(STATUS "policy version ${version}: dirs=<${dirs}>")
endforeach()

#> -- unset: zeros=<120> dirs=<x.so> heads=<a;b;c> words=<TTop;Tin>
#> -- macro-defined-before-NEW: zeros=<120> dirs=<x.so> heads=<a;b;c> words=<TTop;Tin>
#> -- NEW: zeros=<00120> heads=<a> words=<Ttop;Tin>
#> -- policy version 3.31: dirs=<x.so>
#> -- policy version 4.1: dirs=<lib/x.so>
