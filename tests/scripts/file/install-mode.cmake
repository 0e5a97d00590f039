file(WRITE f)
foreach(mode ABS_SYMLINK REL_SYMLINK SYMLINK_OR_COPY)
  set(ENV{CMAKE_INSTALL_MODE} ${mode})
  file(INSTALL f DESTINATION ${mode} MESSAGE_NEVER)
  file(READ_SYMLINK ${mode}/f target)
  message(STATUS "${target}")
endforeach()
#> -- <dir>/f
#> -- ../f
#> -- ../f
