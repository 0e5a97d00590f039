if(1 OR "abc" MATCHES "(b)")
  message(STATUS "${CMAKE_MATCH_1}")
endif()
if("k=v" MATCHES "(.)=(.)" AND CMAKE_MATCH_2 STREQUAL "v")
  message(STATUS "${CMAKE_MATCH_COUNT}")
endif()

#> -- b
#> -- 2
