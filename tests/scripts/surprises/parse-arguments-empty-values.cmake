# CMP0174 decides whether a one-value keyword with an empty or missing value defines its variable.
cmake_minimum_required(VERSION 4.3)
macro(report label)
  set(line "${label}:")
  foreach(key NAME FILES UNPARSED_ARGUMENTS KEYWORDS_MISSING_VALUES)
    if(DEFINED p_${key})
      string(APPEND line " ${key}=<${p_${key}}>")
    endif()
  endforeach()
  message(STATUS "${line}")
endmacro()
cmake_policy(SET CMP0174 OLD)
function(old_argv)
  cmake_parse_arguments(PARSE_ARGV 0 p "" NAME FILES)
  report(old)
endfunction()
cmake_policy(SET CMP0174 NEW)
function(new_argv)
  cmake_parse_arguments(PARSE_ARGV 0 p "" NAME FILES)
  report(new)
endfunction()
function(classic)
  cmake_parse_arguments(p "" NAME FILES ${ARGN})
  report(classic)
endfunction()
old_argv(NAME "")
new_argv(NAME "")
classic(NAME "")
old_argv(NAME FILES)
new_argv(NAME FILES)
classic(NAME FILES)
old_argv(NAME "" extra FILES "" f "")
new_argv(NAME "" extra FILES "" f "")
classic(NAME "" extra FILES "" f "")
old_argv(NAME first NAME)
new_argv(NAME first NAME)
classic(NAME first NAME)

#> -- old:
#> -- new: NAME=<>
#> -- classic: KEYWORDS_MISSING_VALUES=<NAME>
#> -- old: KEYWORDS_MISSING_VALUES=<FILES;NAME>
#> -- new: NAME=<> KEYWORDS_MISSING_VALUES=<FILES;NAME>
#> -- classic: KEYWORDS_MISSING_VALUES=<FILES;NAME>
#> -- old: FILES=<;f;> UNPARSED_ARGUMENTS=<extra>
#> -- new: NAME=<> FILES=<;f;> UNPARSED_ARGUMENTS=<extra>
#> -- classic: NAME=<extra> FILES=<f>
#> -- old: NAME=<first> KEYWORDS_MISSING_VALUES=<NAME>
#> -- new: NAME=<first> KEYWORDS_MISSING_VALUES=<NAME>
#> -- classic: NAME=<first> KEYWORDS_MISSING_VALUES=<NAME>
