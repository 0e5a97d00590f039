# A timeout keeps what was printed, and replaces all the results with one phrase.
execute_process(COMMAND true COMMAND sh -c "echo early; exec sleep 20" TIMEOUT 1
                OUTPUT_VARIABLE out OUTPUT_STRIP_TRAILING_WHITESPACE RESULTS_VARIABLE all)
message(STATUS "${out}: ${all}")
#> -- early: Process terminated due to timeout
execute_process(COMMAND sleep 20 TIMEOUT 0 RESULT_VARIABLE result)
message(STATUS "${result}")
#> -- Process terminated due to timeout
foreach(timeout -1 "" 100)
  execute_process(COMMAND true TIMEOUT "${timeout}" RESULT_VARIABLE result)
  message(STATUS "${result}")
endforeach()
#> -- 0
#> -- 0
#> -- 0
