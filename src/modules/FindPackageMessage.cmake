# find_package_message(<Package> <message> <details>)
#
# Prints the message unless the package was asked for with QUIET, or the same details have been
# reported for it before.
function(find_package_message package text details)
  # A cache entry holds only one line.
  string(REPLACE "\n" "" details "${details}")
  set(memo "FIND_PACKAGE_MESSAGE_DETAILS_${package}")
  if(${package}_FIND_QUIETLY OR details STREQUAL "${${memo}}")
    return()
  endif()
  string(STRIP "${text}" text)
  message(STATUS "${text}")
  set("${memo}" "${details}" CACHE INTERNAL "Details about finding ${package}")
endfunction()
