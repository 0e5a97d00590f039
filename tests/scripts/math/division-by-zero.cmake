foreach(divisor 2 1 0)
  math(EXPR result "4 / ${divisor}")
  message(STATUS ${result})
endforeach()

#> -- 2
#> -- 4
#! CMake Error at division-by-zero.cmake:2 (math):
#? it divides by zero
#status 1
