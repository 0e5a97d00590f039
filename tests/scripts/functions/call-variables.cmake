function(Outer first)
  message(STATUS "${ARGC} <${ARGV}> <${ARGN}> ${ARGV2} ${CMAKE_CURRENT_FUNCTION} ${CMAKE_CURRENT_FUNCTION_LIST_LINE}")
  inner(z)
  message(STATUS "after: <${ARGN}> ${ARGV0}")
  block()
    list(APPEND ARGN more)
    unset(ARGV0)
    message(STATUS "block: <${ARGN}> <${ARGV0}> ${ARGV1}")
  endblock()
  message(STATUS "${CMAKE_CURRENT_FUNCTION_LIST_FILE} ${CMAKE_CURRENT_FUNCTION_LIST_DIR}")
endfunction()
function(inner)
  set(ARGN replaced PARENT_SCOPE)
  message(STATUS "inner: ${ARGV0} ${ARGV1} <${ARGN}>")
endfunction()
OUTER(a b c)
if(NOT DEFINED ARGC)
  message(STATUS "gone")
endif()

#> -- 3 <a;b;c> <b;c> c Outer 1
#> -- inner: z b <z>
#> -- after: <replaced> a
#> -- block: <replaced;more> <> b
#> -- <dir>/call-variables.cmake <dir>
#> -- gone
