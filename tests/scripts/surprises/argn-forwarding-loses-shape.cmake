# Forwarding ARGN drops empty arguments and flattens list arguments.
cmake_minimum_required(VERSION 4.3)
function(sink label)
  set(seen "")
  math(EXPR last "${ARGC} - 1")
  foreach(i RANGE ${last})
    string(APPEND seen "<${ARGV${i}}>")
  endforeach()
  message(STATUS "${ARGC}: ${seen}")
endfunction()
function(relay)
  sink(unquoted ${ARGN})
  sink(quoted "${ARGN}")
  sink(indexed "${ARGV0}" "${ARGV1}" "${ARGV2}" "${ARGV3}")
  cmake_language(CALL sink call "${ARGV0}" "${ARGV1}" "${ARGV2}" "${ARGV3}")
  cmake_language(EVAL CODE "sink(eval [[${ARGV0}]] [[${ARGV1}]] [[${ARGV2}]] [[${ARGV3}]])")
endfunction()
sink(direct "" "x;y" "" z)
relay("" "x;y" "" z)
function(f_text)
  message(STATUS "function ARGV=<${ARGV}> ARGN=<${ARGN}>")
endfunction()
macro(m_text)
  message(STATUS "macro ARGV=<${ARGV}> ARGN=<${ARGN}>")
endmacro()
f_text("" "" a "")
m_text("" "" a "")

#> -- 5: <direct><><x;y><><z>
#> -- 4: <unquoted><x><y><z>
#> -- 2: <quoted><;x;y;;z>
#> -- 5: <indexed><><x;y><><z>
#> -- 5: <call><><x;y><><z>
#> -- 5: <eval><><x;y><><z>
#> -- function ARGV=<;;a;> ARGN=<;;a;>
#> -- macro ARGV=<;;a;> ARGN=<;;a;>
