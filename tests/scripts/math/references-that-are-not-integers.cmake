# The plan made on the first round must give way to the text.
foreach(a 3 4 -3 "1 + 1" 0x10 007 5)
  math(EXPR result "2 * ${a}")
  math(EXPR glued "1${a}")
  message(STATUS "${result} ${glued}")
endforeach()

#> -- 6 13
#> -- 8 14
#> -- -6 -2
#> -- 3 12
#! CMake Error at references-that-are-not-integers.cmake:4 (math):
#status 1
