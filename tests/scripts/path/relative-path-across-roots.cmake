# CMake takes // for a root of its own.
foreach(way "//.. /b" "//a /b" "//a //b" "//a //" "/a //a/c" "//a/b //a/c")
  string(REPLACE " " ";" ends "${way}")
  file(RELATIVE_PATH relative ${ends})
  message(STATUS "${way}: ${relative}")
endforeach()
#> -- //.. /b: b
#> -- //a /b: ../b
#> -- //a //b: ../b
#> -- //a //: ../
#> -- /a //a/c: ../a/c
#> -- //a/b //a/c: ../c
