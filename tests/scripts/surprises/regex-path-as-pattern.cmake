# A path used as a pattern mismatches or fails to compile; ends in an error.
cmake_minimum_required(VERSION 4.3)
foreach(dir "/w/plain" "/w/a+b" "/w/copy (1)" "/w/[old]" "/w/$x")
  set(raw false)
  set(escaped false)
  if("${dir}/f.c" MATCHES "^${dir}/")
    set(raw true)
  endif()
  string(REGEX REPLACE "([][+.*()^$?|\\\\])" "\\\\\\1" safe "${dir}")
  if("${dir}/f.c" MATCHES "^${safe}/")
    set(escaped true)
  endif()
  message(STATUS "${dir}: raw=${raw} escaped=${escaped} pattern=${safe}")
endforeach()
if("/w/c++/f.c" MATCHES "^/w/c++/")
  message(STATUS [[true:  "/w/c++/f.c" MATCHES "^/w/c++/"]])
else()
  message(STATUS [[false: "/w/c++/f.c" MATCHES "^/w/c++/"]])
endif()
message(STATUS "not reached")

#> -- /w/plain: raw=true escaped=true pattern=/w/plain
#> -- /w/a+b: raw=false escaped=true pattern=/w/a\+b
#> -- /w/copy (1): raw=false escaped=true pattern=/w/copy \(1\)
#> -- /w/[old]: raw=false escaped=true pattern=/w/\[old\]
#> -- /w/$x: raw=false escaped=true pattern=/w/\$x
#! CMake Error at regex-path-as-pattern.cmake:15 (if):
#status 1
