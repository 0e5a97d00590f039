# cmake_dependent_option(<variable> <help> <default> <conditions> <else-value>)
#
# Declares an option() if every condition in the list holds. Otherwise the variable gets the
# else-value, and any choice in the cache is kept for a time when the conditions hold again.
#
# It is a macro so that the conditions see the caller's variables. What it sets stays
# behind in the caller, so its variables have the names that they have under CMake.
macro(cmake_dependent_option variable help default conditions else_value)
  # A macro runs under the policies of its definition; PARENT_SCOPE asks for the caller's.
  cmake_policy(GET CMP0127 _dependent_option_policy PARENT_SCOPE)

  if(DEFINED ${variable}_ISSET)
    # The script has decided for itself.
    set(${variable} "${${variable}_ISSET}")
  else()
    set(${variable}_AVAILABLE 1)
    foreach(d ${conditions})
      if(_dependent_option_policy STREQUAL "NEW")
        # The condition is read as if it were written in an if().
        cmake_language(EVAL CODE "
          if(${d})
          else()
            set(${variable}_AVAILABLE 0)
          endif()")
      else()
        # The condition is split at spaces, so parentheses and quotes mean nothing.
        string(REGEX REPLACE " +" ";" CMAKE_DEPENDENT_OPTION_DEP "${d}")
        if(${CMAKE_DEPENDENT_OPTION_DEP})
        else()
          set(${variable}_AVAILABLE 0)
        endif()
      endif()
    endforeach()

    if(${variable}_AVAILABLE)
      option(${variable} "${help}" "${default}")
      set(${variable} "${${variable}}" CACHE BOOL "${help}" FORCE)
    else()
      if(DEFINED ${variable})
        set(${variable} "${${variable}}" CACHE INTERNAL "${help}")
      endif()
      set(${variable} ${else_value})
    endif()
  endif()

  # The first test may match and the second clears that, so CMAKE_MATCH_<n> end up as in CMake.
  if("<${_dependent_option_policy}>" MATCHES "<>" AND "${conditions}" MATCHES "[^A-Za-z0-9_.; ]")
    message(AUTHOR_WARNING
      "Policy CMP0127 is not set, so the conditions of ${variable} are split at spaces, and "
      "their parentheses and quotes are plain text. Call cmake_policy(SET CMP0127 NEW) to have "
      "them read as in if().")
  endif()
  unset(_dependent_option_policy)
endmacro()
