# A policy chooses between an old and a new behaviour.
cmake_minimum_required(VERSION 3.20)

function(old_way)
  cmake_parse_arguments(PARSE_ARGV 0 arg "" "SUFFIX" "")
  if(NOT DEFINED arg_SUFFIX)
    message("old: the empty value is lost")
  endif()
endfunction()

cmake_policy(SET CMP0174 NEW)

function(new_way)
  cmake_parse_arguments(PARSE_ARGV 0 arg "" "SUFFIX" "")
  if(DEFINED arg_SUFFIX)
    message("new: the empty value arrives")
  endif()
endfunction()

old_way(SUFFIX "")
new_way(SUFFIX "")
