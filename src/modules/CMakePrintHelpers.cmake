# Commands that show values while a script is being debugged.

# cmake_print_variables(<variable>...)
#
# The odd local names keep clear of the variables that are to be printed.
function(cmake_print_variables)
  set(_print_line "")
  set(_print_separator "")
  foreach(_print_name ${ARGN})
    string(APPEND _print_line "${_print_separator}${_print_name}=\"${${_print_name}}\"")
    set(_print_separator " ; ")
  endforeach()
  message(STATUS "${_print_line}")
endfunction()

# cmake_print_properties(<TARGETS|SOURCES|TESTS|DIRECTORIES|CACHE_ENTRIES> <item>...
#                        PROPERTIES <property>...)
function(cmake_print_properties)
  set(keywords TARGETS SOURCES TESTS DIRECTORIES CACHE_ENTRIES)
  set(scopes "TARGET;SOURCE;TEST;DIRECTORY;CACHE") # Quoted, or set() would act on CACHE.

  # Two passes, because a property may share its name with a keyword, as SOURCES does.
  cmake_parse_arguments(all "" "" PROPERTIES ${ARGN})
  cmake_parse_arguments(arg "" "" "${keywords}" ${all_UNPARSED_ARGUMENTS})
  set(given "")
  foreach(keyword IN LISTS keywords)
    if(DEFINED arg_${keyword})
      list(APPEND given ${keyword})
    endif()
  endforeach()
  list(LENGTH given count)
  if(NOT count EQUAL 1 OR NOT DEFINED all_PROPERTIES OR DEFINED arg_UNPARSED_ARGUMENTS)
    list(JOIN keywords ", " choices)
    message(FATAL_ERROR
      "cmake_print_properties() takes one of ${choices} with its items, and then PROPERTIES with "
      "their names.")
  endif()
  list(FIND keywords ${given} index)
  list(GET scopes ${index} scope)

  set(report "\n")
  foreach(item IN LISTS arg_${given})
    if(scope STREQUAL "TARGET" AND NOT TARGET "${item}")
      string(APPEND report "\n No such TARGET \"${item}\" !\n\n")
      continue()
    endif()
    string(APPEND report " Properties for ${scope} ${item}:\n")
    foreach(property IN LISTS all_PROPERTIES)
      get_property(is_set ${scope} "${item}" PROPERTY "${property}" SET)
      if(is_set)
        get_property(value ${scope} "${item}" PROPERTY "${property}")
        string(APPEND report "   ${item}.${property} = \"${value}\"\n")
      else()
        string(APPEND report "   ${item}.${property} = <NOTFOUND>\n")
      endif()
    endforeach()
  endforeach()
  message(STATUS "${report}")
endfunction()
