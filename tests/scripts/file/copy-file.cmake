file(WRITE a 1)
file(WRITE b 2)
file(CHMOD a PERMISSIONS OWNER_READ OWNER_EXECUTE)
file(CREATE_LINK b link SYMBOLIC)
function(show)
  file(COPY_FILE ${ARGN} RESULT result)
  message(STATUS "${result}")
endfunction()
show(a link INPUT_MAY_BE_RECENT)
#> -- 0
file(READ b target)
file(READ link copy)
message(STATUS "${target} ${copy}")
#> -- 2 1
execute_process(COMMAND find link -perm 500)
#> link
show(missing c)
#> -- No such file or directory (input)
show(a missing/c)
#> -- No such file or directory (output)
show(. c)
#> -- cannot copy a directory
show(a .)
#> -- cannot copy to a directory
execute_process(COMMAND touch -t 200102030405 link)
show(a link ONLY_IF_DIFFERENT)
#> -- 0
file(TIMESTAMP link year %Y)
message(STATUS ${year})
#> -- 2001
