foreach(operator EQUAL NOTEQUAL LESS LESS_EQUAL GREATER GREATER_EQUAL)
  string(COMPARE ${operator} 10 9 before)
  string(COMPARE ${operator} a a same)
  string(COMPARE ${operator} é z after)
  message(STATUS "${operator} ${before}${same}${after}")
endforeach()
#> -- EQUAL 010
#> -- NOTEQUAL 101
#> -- LESS 100
#> -- LESS_EQUAL 110
#> -- GREATER 001
#> -- GREATER_EQUAL 011
