# The last step of a find module: deciding whether the package was found, and saying so.
#
# These functions read the caller's variables by name, so their own all start with _fp_ to hide
# none of those.
include("${CMAKE_CURRENT_LIST_DIR}/FindPackageMessage.cmake")

# Functions remember the policies of their definition, so these suit callers of any age.
cmake_policy(PUSH)
cmake_policy(SET CMP0140 NEW) # return(PROPAGATE)

# find_package_check_version(<version> <result> [HANDLE_VERSION_RANGE]
#                            [RESULT_MESSAGE_VARIABLE <variable>])
#
# Sets <result> to whether the version satisfies the find_package() call that is under way.
function(find_package_check_version _fp_version _fp_result)
  cmake_parse_arguments(_fp_arg HANDLE_VERSION_RANGE "" RESULT_MESSAGE_VARIABLE ${ARGN})
  list(LENGTH _fp_arg_RESULT_MESSAGE_VARIABLE _fp_count)
  if(DEFINED _fp_arg_UNPARSED_ARGUMENTS OR _fp_arg_KEYWORDS_MISSING_VALUES OR _fp_count GREATER 1)
    message(FATAL_ERROR
      "After the version and the result, find_package_check_version() takes only "
      "HANDLE_VERSION_RANGE and RESULT_MESSAGE_VARIABLE <variable>, not \"${ARGN}\".")
  endif()
  if(NOT CMAKE_FIND_PACKAGE_NAME)
    message(FATAL_ERROR
      "find_package_check_version() has no request to check against. Call it from a find module.")
  endif()

  _fp_check_range_support("${CMAKE_FIND_PACKAGE_NAME}")
  _fp_judge_version("${CMAKE_FIND_PACKAGE_NAME}" "${_fp_version}")
  set("${_fp_result}" ${_fp_version_fits} PARENT_SCOPE)
  if(DEFINED _fp_arg_RESULT_MESSAGE_VARIABLE)
    set("${_fp_arg_RESULT_MESSAGE_VARIABLE}" "${_fp_version_note}" PARENT_SCOPE)
  endif()
endfunction()

# find_package_handle_standard_args(<Package> <DEFAULT_MSG|message> <variable>...)
# find_package_handle_standard_args(<Package> [REQUIRED_VARS <variable>...] [VERSION_VAR <variable>]
#   [HANDLE_VERSION_RANGE] [HANDLE_COMPONENTS] [CONFIG_MODE] [NAME_MISMATCHED]
#   [REASON_FAILURE_MESSAGE <text>] [FAIL_MESSAGE <text>] [FOUND_VAR <variable>])
#
# Sets <Package>_FOUND and <PACKAGE>_FOUND to whether every variable is true, the version fits and
# the required components are there.
function(find_package_handle_standard_args _fp_package _fp_first)
  string(TOUPPER "${_fp_package}" _fp_upper)
  set(_fp_flags CONFIG_MODE HANDLE_COMPONENTS HANDLE_VERSION_RANGE NAME_MISMATCHED)
  set(_fp_options FAIL_MESSAGE REASON_FAILURE_MESSAGE VERSION_VAR FOUND_VAR)
  if(_fp_first IN_LIST _fp_flags OR _fp_first IN_LIST _fp_options
     OR _fp_first STREQUAL "REQUIRED_VARS")
    cmake_parse_arguments(_fp_arg "${_fp_flags}" "${_fp_options}" REQUIRED_VARS
      ${_fp_first} ${ARGN})
    _fp_check_arguments()
  else()
    set(_fp_arg_FAIL_MESSAGE "${_fp_first}")
    set(_fp_arg_REQUIRED_VARS ${ARGN})
  endif()
  if(_fp_arg_CONFIG_MODE)
    list(PREPEND _fp_arg_REQUIRED_VARS "${_fp_package}_CONFIG")
    set(_fp_arg_VERSION_VAR "${_fp_package}_VERSION")
  endif()
  _fp_check_name()
  _fp_check_range_support("${_fp_package}")

  _fp_judge_variables()
  _fp_judge_components()
  _fp_judge_version_variable()
  if(_fp_missing STREQUAL "" AND _fp_version_fits)
    set(_fp_found TRUE)
    set(_fp_versions "[v${${_fp_arg_VERSION_VAR}}(${${_fp_package}_FIND_VERSION})]")
    find_package_message("${_fp_package}"
      "Found ${_fp_package}: ${_fp_location} ${_fp_version_note} ${_fp_components_note}"
      "${_fp_details}${_fp_versions}")
  else()
    set(_fp_found FALSE)
    _fp_report_failure()
  endif()
  set("${_fp_package}_FOUND" ${_fp_found} PARENT_SCOPE)
  set("${_fp_upper}_FOUND" ${_fp_found} PARENT_SCOPE)
endfunction()

# The helpers below see the variables of the two commands above, as any function sees its caller's.

function(_fp_check_arguments)
  if(DEFINED _fp_arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR
      "find_package_handle_standard_args() has no use for \"${_fp_arg_UNPARSED_ARGUMENTS}\". "
      "Check the spelling of the keywords.")
  elseif(_fp_arg_NAME_MISMATCHED AND DEFINED FPHSA_NAME_MISMATCHED)
    message(FATAL_ERROR "NAME_MISMATCHED and FPHSA_NAME_MISMATCHED are both given. Remove one.")
  elseif(NOT _fp_arg_REQUIRED_VARS AND NOT _fp_arg_CONFIG_MODE AND NOT _fp_arg_HANDLE_COMPONENTS)
    message(FATAL_ERROR
      "find_package_handle_standard_args() has nothing to judge ${_fp_package} by. "
      "Give REQUIRED_VARS, HANDLE_COMPONENTS or CONFIG_MODE.")
  elseif(_fp_arg_FOUND_VAR AND NOT _fp_arg_FOUND_VAR STREQUAL "${_fp_package}_FOUND"
         AND NOT _fp_arg_FOUND_VAR STREQUAL "${_fp_upper}_FOUND")
    message(FATAL_ERROR
      "FOUND_VAR cannot be ${_fp_arg_FOUND_VAR}. Remove it: ${_fp_package}_FOUND and "
      "${_fp_upper}_FOUND are always set.")
  endif()
endfunction()

function(_fp_check_name)
  if(DEFINED CMAKE_FIND_PACKAGE_NAME AND NOT _fp_package STREQUAL CMAKE_FIND_PACKAGE_NAME
     AND NOT _fp_arg_NAME_MISMATCHED AND NOT FPHSA_NAME_MISMATCHED)
    message(AUTHOR_WARNING
      "This sets ${_fp_package}_FOUND, but find_package() was asked for "
      "${CMAKE_FIND_PACKAGE_NAME}. Use that name, or add NAME_MISMATCHED if the other is meant.")
  endif()
endfunction()

function(_fp_check_range_support _fp_package)
  if(${_fp_package}_FIND_VERSION_RANGE AND NOT _fp_arg_HANDLE_VERSION_RANGE)
    message(AUTHOR_WARNING
      "Only the lower end of ${${_fp_package}_FIND_VERSION_RANGE} is checked, because the find "
      "module of ${_fp_package} does not pass HANDLE_VERSION_RANGE.")
  endif()
endfunction()

# Sets _fp_missing (names, each after a space), _fp_details and _fp_location.
function(_fp_judge_variables)
  set(_fp_missing "")
  set(_fp_details "")
  set(_fp_location "")
  foreach(_fp_name IN LISTS _fp_arg_REQUIRED_VARS)
    if(${_fp_name})
      string(APPEND _fp_details "[${${_fp_name}}]")
    else()
      string(APPEND _fp_missing " ${_fp_name}")
    endif()
  endforeach()
  if(_fp_arg_REQUIRED_VARS)
    list(GET _fp_arg_REQUIRED_VARS 0 _fp_name)
    set(_fp_location "${${_fp_name}}")
  endif()
  return(PROPAGATE _fp_missing _fp_details _fp_location)
endfunction()

# Adds to _fp_missing and _fp_details, and sets _fp_components_note and _fp_components_found.
function(_fp_judge_components)
  set(_fp_components_found "")
  set(_fp_components_note "")
  if(_fp_arg_HANDLE_COMPONENTS)
    set(_fp_absent "")
    foreach(_fp_name IN LISTS ${_fp_package}_FIND_COMPONENTS)
      if(${_fp_package}_${_fp_name}_FOUND)
        string(APPEND _fp_components_found " ${_fp_name}")
      else()
        string(APPEND _fp_absent " ${_fp_name}")
        if(${_fp_package}_FIND_REQUIRED_${_fp_name})
          string(APPEND _fp_missing " ${_fp_name}")
        endif()
      endif()
    endforeach()
    if(NOT _fp_components_found STREQUAL "")
      string(PREPEND _fp_components_found "found components:")
    endif()
    if(NOT _fp_absent STREQUAL "")
      string(PREPEND _fp_absent "missing components:")
    endif()
    set(_fp_components_note "${_fp_components_found} ${_fp_absent}")
    string(APPEND _fp_details "[${_fp_components_note}]")
  endif()
  return(PROPAGATE _fp_missing _fp_details _fp_components_note _fp_components_found)
endfunction()

# Like _fp_judge_version() for VERSION_VAR. A version that is unknown passes.
function(_fp_judge_version_variable)
  _fp_judge_version("${_fp_package}" "${${_fp_arg_VERSION_VAR}}")
  if(NOT DEFINED "${_fp_arg_VERSION_VAR}")
    set(_fp_version_fits TRUE)
    set(_fp_version_note "")
  endif()
  if(DEFINED ${_fp_package}_FIND_VERSION AND "${${_fp_arg_VERSION_VAR}}" STREQUAL "")
    set(_fp_version_note "(Required is ${_fp_demand})")
    if(DEFINED "${_fp_arg_VERSION_VAR}")
      set(_fp_version_fits FALSE)
    endif()
  endif()
  return(PROPAGATE _fp_version_fits _fp_version_note)
endfunction()

# Sets _fp_version_fits and _fp_version_note, and _fp_demand if a version was asked for.
function(_fp_judge_version _fp_package _fp_version)
  set(_fp_request "${_fp_package}_FIND_VERSION")
  set(_fp_version_fits TRUE)
  if(NOT DEFINED ${_fp_request})
    set(_fp_version_note "(found version \"${_fp_version}\")")
    return(PROPAGATE _fp_version_fits _fp_version_note)
  endif()

  set(_fp_wanted "${${_fp_request}}")
  if(${_fp_request}_EXACT)
    _fp_compare_exactly()
    set(_fp_demand "exact version \"${_fp_wanted}\"")
    set(_fp_success "exact version \"${_fp_version}\"")
    set(_fp_failure "but required is ${_fp_demand}")
  elseif(${_fp_request}_RANGE AND _fp_arg_HANDLE_VERSION_RANGE)
    _fp_compare_with_range()
    set(_fp_demand "version range \"${${_fp_request}_RANGE}\"")
    set(_fp_failure "required range is \"${${_fp_request}_RANGE}\"")
    set(_fp_success "version \"${_fp_version}\", ${_fp_failure}")
  else()
    if(_fp_version VERSION_LESS _fp_wanted)
      set(_fp_version_fits FALSE)
    endif()
    set(_fp_demand "at least version \"${_fp_wanted}\"")
    set(_fp_success "version \"${_fp_version}\", minimum required is \"${_fp_wanted}\"")
    set(_fp_failure "but required is at least \"${_fp_wanted}\"")
  endif()

  if(_fp_version_fits)
    set(_fp_version_note "(found suitable ${_fp_success})")
  else()
    set(_fp_version_note "Found unsuitable version \"${_fp_version}\", ${_fp_failure}")
  endif()
  return(PROPAGATE _fp_version_fits _fp_version_note _fp_demand)
endfunction()

# Only as many parts count as were asked for: 1.2.3 is exactly 1.2.
function(_fp_compare_exactly)
  string(REPLACE "." ";" _fp_parts "${_fp_version}")
  list(LENGTH _fp_parts _fp_count)
  if(_fp_count GREATER ${_fp_request}_COUNT)
    list(SUBLIST _fp_parts 0 "${${_fp_request}_COUNT}" _fp_parts)
  endif()
  list(JOIN _fp_parts "." _fp_head)
  if(NOT _fp_head VERSION_EQUAL _fp_wanted)
    set(_fp_version_fits FALSE PARENT_SCOPE)
  endif()
endfunction()

function(_fp_compare_with_range)
  set(_fp_too_new VERSION_GREATER)
  if(${_fp_request}_RANGE_MAX STREQUAL "EXCLUDE")
    set(_fp_too_new VERSION_GREATER_EQUAL)
  endif()
  if(_fp_version VERSION_LESS ${_fp_request}_MIN OR _fp_version ${_fp_too_new} ${_fp_request}_MAX)
    set(_fp_version_fits FALSE PARENT_SCOPE)
  endif()
endfunction()

# Sets _fp_cause for a package that was looked for in config mode, and may add to _fp_reason.
function(_fp_explain_config_failure)
  if(${_fp_package}_CONFIG)
    set(_fp_cause ": missing:${_fp_missing} (found ${_fp_location} ${_fp_version_note})")
  elseif(${_fp_package}_CONSIDERED_CONFIGS)
    set(_fp_cause " ${_fp_version_note}, checked the following files:\n")
    foreach(_fp_file _fp_version IN ZIP_LISTS
            ${_fp_package}_CONSIDERED_CONFIGS ${_fp_package}_CONSIDERED_VERSIONS)
      string(APPEND _fp_cause "    ${_fp_file} (version ${_fp_version})\n")
    endforeach()
    if(${_fp_package}_NOT_FOUND_MESSAGE)
      # The package's own reason comes first, straight after the list.
      string(REGEX REPLACE "\n$" "" _fp_cause "${_fp_cause}")
      if(_fp_reason)
        string(PREPEND _fp_reason "\n    ")
      endif()
      string(PREPEND _fp_reason "${${_fp_package}_NOT_FOUND_MESSAGE}")
    endif()
  else()
    string(TOLOWER "${_fp_package}" _fp_lower)
    set(_fp_files "${_fp_package}Config.cmake nor ${_fp_lower}-config.cmake")
    set(_fp_cause ": found neither ${_fp_files} ${_fp_version_note}")
  endif()
  return(PROPAGATE _fp_cause _fp_reason)
endfunction()

function(_fp_report_failure)
  set(_fp_reason "${_fp_arg_REASON_FAILURE_MESSAGE}")
  if(_fp_arg_CONFIG_MODE)
    _fp_explain_config_failure()
  elseif(_fp_version_fits)
    set(_fp_cause " (missing:${_fp_missing}) ${_fp_version_note}")
  else()
    set(_fp_seen "")
    if(_fp_arg_REQUIRED_VARS)
      set(_fp_seen "found ${_fp_location}")
    endif()
    if(_fp_arg_REQUIRED_VARS AND _fp_arg_HANDLE_COMPONENTS)
      string(APPEND _fp_seen ", ")
    endif()
    set(_fp_cause ": ${_fp_version_note} (${_fp_seen}${_fp_components_found})")
  endif()

  set(_fp_text "Could NOT find ${_fp_package}${_fp_cause}")
  if(DEFINED _fp_arg_FAIL_MESSAGE AND NOT _fp_arg_FAIL_MESSAGE STREQUAL "DEFAULT_MSG")
    set(_fp_text "${_fp_arg_FAIL_MESSAGE}${_fp_cause}")
  endif()
  if(_fp_reason)
    string(APPEND _fp_text "\n    Reason given by package: ${_fp_reason}\n")
  endif()

  if(${_fp_package}_FIND_REQUIRED)
    message(FATAL_ERROR "${_fp_text}")
  elseif(NOT ${_fp_package}_FIND_QUIETLY)
    message(STATUS "${_fp_text}")
  endif()
endfunction()

cmake_policy(POP)
