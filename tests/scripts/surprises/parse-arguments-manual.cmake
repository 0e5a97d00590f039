# Options, one-value and multi-value keywords, leftovers and keywords without values, under both CMP0174 settings.
function(report prefix)
  foreach(key QUICK LOUD INTO NAME FILES TAGS UNPARSED_ARGUMENTS KEYWORDS_MISSING_VALUES)
    if(DEFINED ${prefix}_${key})
      message(STATUS "  ${key}=<${${prefix}_${key}}>")
    endif()
  endforeach()
endfunction()
foreach(setting unset OLD NEW)
  if(NOT setting STREQUAL "unset")
    cmake_policy(SET CMP0174 ${setting})
  endif()
  macro(classic)
    cmake_parse_arguments(C "QUICK;LOUD" "INTO;NAME" "FILES;TAGS" ${ARGN})
    report(C)
  endmacro()
  function(exact first)
    cmake_parse_arguments(PARSE_ARGV 1 E "QUICK;LOUD" "INTO;NAME" "FILES;TAGS")
    report(E)
  endfunction()
  message(STATUS "CMP0174 ${setting}")
  classic(FILES x y INTO out QUICK stray TAGS)
  CLASSIC(FILES x INTO QUICK)
  classic(NAME "" INTO a INTO b FILES 1 FILES 2)
  Exact(skipped NAME "" FILES "a;b" "" c INTO)
  exact(skipped "p;q" NAME "r;s" LOUD "")
endforeach()
cmake_parse_arguments(D "TWICE" "TWICE" "" TWICE x)

#> -- CMP0174 unset
#> --   QUICK=<TRUE>
#> --   LOUD=<FALSE>
#> --   INTO=<out>
#> --   FILES=<x;y>
#> --   UNPARSED_ARGUMENTS=<stray>
#> --   KEYWORDS_MISSING_VALUES=<TAGS>
#> --   QUICK=<TRUE>
#> --   LOUD=<FALSE>
#> --   FILES=<x>
#> --   KEYWORDS_MISSING_VALUES=<INTO>
#> --   QUICK=<FALSE>
#> --   LOUD=<FALSE>
#> --   INTO=<b>
#> --   FILES=<1;2>
#> --   KEYWORDS_MISSING_VALUES=<NAME>
#> --   QUICK=<FALSE>
#> --   LOUD=<FALSE>
#> --   FILES=<a\;b;;c>
#> --   KEYWORDS_MISSING_VALUES=<INTO>
#> --   QUICK=<FALSE>
#> --   LOUD=<TRUE>
#> --   NAME=<r;s>
#> --   UNPARSED_ARGUMENTS=<p\;q;>
#> -- CMP0174 OLD
#> --   QUICK=<TRUE>
#> --   LOUD=<FALSE>
#> --   INTO=<out>
#> --   FILES=<x;y>
#> --   UNPARSED_ARGUMENTS=<stray>
#> --   KEYWORDS_MISSING_VALUES=<TAGS>
#> --   QUICK=<TRUE>
#> --   LOUD=<FALSE>
#> --   FILES=<x>
#> --   KEYWORDS_MISSING_VALUES=<INTO>
#> --   QUICK=<FALSE>
#> --   LOUD=<FALSE>
#> --   INTO=<b>
#> --   FILES=<1;2>
#> --   KEYWORDS_MISSING_VALUES=<NAME>
#> --   QUICK=<FALSE>
#> --   LOUD=<FALSE>
#> --   FILES=<a\;b;;c>
#> --   KEYWORDS_MISSING_VALUES=<INTO>
#> --   QUICK=<FALSE>
#> --   LOUD=<TRUE>
#> --   NAME=<r;s>
#> --   UNPARSED_ARGUMENTS=<p\;q;>
#> -- CMP0174 NEW
#> --   QUICK=<TRUE>
#> --   LOUD=<FALSE>
#> --   INTO=<out>
#> --   FILES=<x;y>
#> --   UNPARSED_ARGUMENTS=<stray>
#> --   KEYWORDS_MISSING_VALUES=<TAGS>
#> --   QUICK=<TRUE>
#> --   LOUD=<FALSE>
#> --   FILES=<x>
#> --   KEYWORDS_MISSING_VALUES=<INTO>
#> --   QUICK=<FALSE>
#> --   LOUD=<FALSE>
#> --   INTO=<b>
#> --   FILES=<1;2>
#> --   KEYWORDS_MISSING_VALUES=<NAME>
#> --   QUICK=<FALSE>
#> --   LOUD=<FALSE>
#> --   INTO=<>
#> --   NAME=<>
#> --   FILES=<a\;b;;c>
#> --   KEYWORDS_MISSING_VALUES=<INTO>
#> --   QUICK=<FALSE>
#> --   LOUD=<TRUE>
#> --   NAME=<r;s>
#> --   UNPARSED_ARGUMENTS=<p\;q;>
#! CMake Warning (dev) at parse-arguments-manual.cmake:18 (cmake_parse_arguments):
#! Call Stack (most recent call first):
#!   parse-arguments-manual.cmake:25 (Exact)
#! This warning is for project developers.  Use -Wno-dev to suppress it.
#! CMake Warning (dev) at parse-arguments-manual.cmake:18 (cmake_parse_arguments):
#! Call Stack (most recent call first):
#!   parse-arguments-manual.cmake:25 (Exact)
#! This warning is for project developers.  Use -Wno-dev to suppress it.
#! CMake Warning at parse-arguments-manual.cmake:28 (cmake_parse_arguments):
