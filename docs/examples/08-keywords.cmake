# Keyword arguments with cmake_parse_arguments().
cmake_minimum_required(VERSION 3.31)

function(pack)
  cmake_parse_arguments(PARSE_ARGV 0 arg "QUIET" "NAME;SUFFIX" "FILES")
  if(NOT DEFINED arg_SUFFIX)
    set(arg_SUFFIX ".tar")
  endif()
  message("${arg_NAME}${arg_SUFFIX} holds ${arg_FILES}")
endfunction()

pack(quickly NAME docs SUFFIX "" FILES a.md b.md)
