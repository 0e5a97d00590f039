# PARENT_SCOPE changes only the caller, one level up, and leaves the local value alone.
cmake_minimum_required(VERSION 4.3)
set(v start)
set(items a)
set(doomed here)
function(inner)
  set(v from-inner PARENT_SCOPE)
  message(STATUS "inner sees v=<${v}>")
endfunction()
function(middle)
  inner()
  message(STATUS "middle sees v=<${v}>")
  set(items ${items} b PARENT_SCOPE)
  set(items ${items} c PARENT_SCOPE)
  list(APPEND items lost)
  unset(doomed PARENT_SCOPE)
  message(STATUS "middle items=<${items}> doomed=<${doomed}>")
endfunction()
middle()
message(STATUS "top v=<${v}> items=<${items}> doomed=<${doomed}>")
function(through_block)
  block()
    set(v from-block PARENT_SCOPE)
  endblock()
  message(STATUS "after block v=<${v}>")
  block()
    set(items propagated)
    return(PROPAGATE items)
  endblock()
endfunction()
through_block()
message(STATUS "top v=<${v}> items=<${items}>")
set(v nowhere PARENT_SCOPE)
message(STATUS "top after PARENT_SCOPE v=<${v}>")

#> -- inner sees v=<start>
#> -- middle sees v=<from-inner>
#> -- middle items=<a;lost> doomed=<here>
#> -- top v=<start> items=<a;c> doomed=<>
#> -- after block v=<from-block>
#> -- top v=<start> items=<propagated>
#> -- top after PARENT_SCOPE v=<start>
#! CMake Warning (dev) at parent-scope-not-local.cmake:33 (set):
#! This warning is for project developers.  Use -Wno-dev to suppress it.
