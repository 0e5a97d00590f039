file(WRITE probe.cmake [[
file(LOCK d DIRECTORY TIMEOUT 0 RESULT_VARIABLE result)
message(STATUS "other: ${result}")
]])
macro(probe)
  execute_process(COMMAND ${CMAKE_COMMAND} -P probe.cmake)
endmacro()
function(guarded)
  file(LOCK d/cmake.lock GUARD FUNCTION)
  probe()
endfunction()
guarded()
#> -- other: Timeout reached
probe()
#> -- other: 0
file(LOCK d DIRECTORY)
probe()
#> -- other: Timeout reached
file(LOCK d/../d/cmake.lock RESULT_VARIABLE again)
file(LOCK d DIRECTORY RELEASE RESULT_VARIABLE released)
file(LOCK unheld RELEASE RESULT_VARIABLE unheld)
file(LOCK other GUARD FUNCTION RESULT_VARIABLE outside)
message(STATUS "${again}, ${released}, ${unheld}, ${outside}")
#> -- File already locked, 0, 0, 'GUARD FUNCTION' not used in function definition
probe()
#> -- other: 0
