# Mistakes in the bodies of functions and macros.
. "$ROOT/tests/cli/check/marked.inc"

marked <<'END'
macro(wrong flag)
  if(ARGN) #! macro-argument
  elseif(DEFINED ARGV1) #! macro-argument
  elseif(flag) #! macro-argument
  elseif("${ARGC}" GREATER 1 AND "flag" STREQUAL "${flag}")
  endif()
  foreach(x IN LISTS ARGN) #! macro-argument
  endforeach()
  list(LENGTH ARGV count) #! macro-argument
  function(inner)
    if(ARGN)
    endif()
  endfunction()
endmacro()
macro(copies flag)
  set(flag "${flag}")
  if(flag)
  endif()
endmacro()
macro(same_name lang)
  if(lang STREQUAL "C")
  endif()
endmacro()
same_name(${lang})
macro(callers_arguments out)
  if(ARGC GREATER i)
    set(${out} "${ARGV${i}}")
  endif()
endmacro()
END

marked --select default,macro-exit <<'END'
macro(leaves)
  return() #! macro-exit
  continue() #! macro-exit
  while(a)
    continue()
  endwhile()
endmacro()
macro(return_early)
  return()
endmacro()
macro(finish value)
  set(result "${value}" PARENT_SCOPE)
  return()
endmacro()
foreach(a IN LISTS b)
  function(f)
    break() #! nesting
  endfunction()
  break()
endforeach()
if(a)
  continue() #! nesting
endif()
END

marked <<'END'
function(wrong)
  set(values NAME OUTPUT)
  list(APPEND values LEVEL)
  cmake_parse_arguments(PARSE_ARGV 0 arg "QUIET" "${values}" "FILES;DIRS")
  message("${arg_NAME} ${arg_LEVEL} ${arg_DIRS} ${arg_UNPARSED_ARGUMENTS}")
  message("${arg_FILE}") #! undeclared-keyword
  if(arg_VERBOSE) #! undeclared-keyword
  endif()
  set(arg_OWN 1)
  message("${arg_OWN} ${arg_FILE}")
endfunction()
function(unknown_keywords)
  cmake_parse_arguments(arg "${from_outside}" "" "" ${ARGN})
  message("${arg_ANY}")
endfunction()
function(shared_prefix)
  cmake_parse_arguments(ZLIB "QUIET" "" "" ${ARGN})
  message("${ZLIB_ROOT}")
endfunction()
function(helper)
  cmake_parse_arguments(arg "FAST" "" "" ${ARGN})
  message("${arg_INHERITED}")
  message("${arg_MISSING}") #! undeclared-keyword
endfunction()
function(caller)
  cmake_parse_arguments(arg "INHERITED" "" "" ${ARGN})
  helper()
endfunction()
END
has "$OUT" 'does not set arg_FILE, since it has no keyword FILE; did you mean FILES?'

marked <<'END'
function(plain out)
  set(${out} 1) #! missing-parent-scope
endfunction()
function(one_branch name)
  if(a)
    set("${name}" 1 PARENT_SCOPE)
  else()
    set("${name}" 2) #! missing-parent-scope
  endif()
endfunction()
function(early out)
  if(a)
    set(${out} 1) #! missing-parent-scope
    return()
  endif()
  set(${out} 2 PARENT_SCOPE)
endfunction()
function(by_command out)
  string(TOUPPER "a" ${out}) #! missing-parent-scope
endfunction()
function(by_keyword)
  cmake_parse_arguments(arg "" "OUTPUT" "" ${ARGN})
  set(${arg_OUTPUT} 1) #! missing-parent-scope
endfunction()
function(by_position)
  set(${ARGV0} 1) #! missing-parent-scope
endfunction()

function(exported_later out)
  foreach(x IN LISTS ARGN)
    list(APPEND ${out} ${x})
  endforeach()
  set(${out} "${${out}}" PARENT_SCOPE)
endfunction()
function(propagated out)
  set(${out} 1)
  return(PROPAGATE ${out})
endfunction()
function(cached out)
  set(${out} 1 CACHE INTERNAL "")
endfunction()
function(for_a_template name)
  set(${name} 1)
  configure_file(a.in a)
endfunction()
macro(no_scope out)
  set(${out} 1)
endmacro()
END
