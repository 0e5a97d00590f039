function(watcher name access value)
  message(STATUS "${name} ${access} <${value}>")
endfunction()
variable_watch(x watcher)
if(DEFINED x)
endif()
set(y "${x}")
set(x 1)
list(APPEND x 2)
unset(x)
variable_watch(y)
set(y 3)

#> -- x UNKNOWN_DEFINED_ACCESS <>
#> -- x UNKNOWN_READ_ACCESS <>
#> -- x MODIFIED_ACCESS <1>
#> -- x READ_ACCESS <1>
#> -- x MODIFIED_ACCESS <1;2>
#> -- x REMOVED_ACCESS <>
#! CMake Debug Log at watch.cmake:12 (set):
#? MODIFIED_ACCESS of the watched variable "y"
