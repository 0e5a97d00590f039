# ARGV<n> beyond ARGC shows the calling function's argument.
cmake_minimum_required(VERSION 4.3)
function(leaf)
  message(STATUS "function ARGC=${ARGC} ARGV=<${ARGV}> 0=<${ARGV0}> 1=<${ARGV1}> 2=<${ARGV2}>")
  if(DEFINED ARGV2)
    message(STATUS [[true:  DEFINED ARGV2]])
  else()
    message(STATUS [[false: DEFINED ARGV2]])
  endif()
endfunction()
macro(leaf_macro)
  message(STATUS "macro ARGC=${ARGC} ARGV=<${ARGV}> 0=<${ARGV0}> 1=<${ARGV1}> 2=<${ARGV2}>")
endmacro()
function(trunk)
  leaf(own)
  leaf()
  leaf_macro(own)
endfunction()
leaf(own)
leaf_macro(own)
trunk(t0 t1 t2)

#> -- function ARGC=1 ARGV=<own> 0=<own> 1=<> 2=<>
#> -- false: DEFINED ARGV2
#> -- macro ARGC=1 ARGV=<own> 0=<own> 1=<> 2=<>
#> -- function ARGC=1 ARGV=<own> 0=<own> 1=<t1> 2=<t2>
#> -- true:  DEFINED ARGV2
#> -- function ARGC=0 ARGV=<> 0=<t0> 1=<t1> 2=<t2>
#> -- true:  DEFINED ARGV2
#> -- macro ARGC=1 ARGV=<own> 0=<own> 1=<t1> 2=<t2>
