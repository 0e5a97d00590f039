# A result is an exit status, or a phrase if the program has none.
function(show)
  execute_process(${ARGN} RESULT_VARIABLE last RESULTS_VARIABLE all)
  message(STATUS "${last} | ${all}")
endfunction()
show(COMMAND sh -c "exit 3" COMMAND true)
#> -- 0 | 3;0
show(COMMAND no-such-program COMMAND cat COMMAND false)
#> -- 1 | no such file or directory;0;1
show(COMMAND "${CMAKE_CURRENT_LIST_FILE}")
#> -- permission denied | permission denied
show(COMMAND true WORKING_DIRECTORY "${CMAKE_CURRENT_LIST_FILE}")
#> -- not a directory | not a directory
show(COMMAND sh -c "kill -KILL $$" COMMAND sh -c "kill -TERM $$")
#> -- Subprocess terminated | Subprocess killed;Subprocess terminated
show(COMMAND yes COMMAND true)
#> -- 0 | SIGPIPE;0
