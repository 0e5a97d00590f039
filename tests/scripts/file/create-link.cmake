file(WRITE a 1)
file(MAKE_DIRECTORY d)
function(show)
  file(CREATE_LINK ${ARGN} RESULT result)
  string(STRIP "${result}" result)
  message(STATUS "${result}")
endfunction()
show(a hard)
#> -- 0
file(APPEND a 2)
file(READ hard text)
file(CREATE_LINK nowhere hard SYMBOLIC)
file(READ_SYMLINK hard target)
message(STATUS "${text} ${target}")
#> -- 12 nowhere
show(a a)
#> -- CREATE_LINK cannot use same file and newfile
show(missing b)
#> -- Cannot hard link 'missing' as it does not exist.
show(a d)
#> -- Failed to create link 'd' because existing path cannot be removed: Is a directory
show(a new/b SYMBOLIC)
#> -- failed to create symbolic link 'new/b': No such file or directory
show(a new/b COPY_ON_ERROR)
#> -- 0
show(missing other/b SYMBOLIC COPY_ON_ERROR)
#> -- Copy failed: No such file or directory
