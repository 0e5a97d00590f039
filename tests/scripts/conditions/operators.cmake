file(WRITE old "")
file(CREATE_LINK old link SYMBOLIC)
cmake_policy(SET CMP0139 NEW)
set(list a "" b)
set(ENV{CMK_TEST} 1)
foreach(condition
    "2 LESS 10" "2 STRLESS 10" "1.0 EQUAL 1" "a EQUAL a" "3x GREATER_EQUAL 3" "b STRGREATER_EQUAL a"
    "1.10 VERSION_GREATER 1.9" "1.0.0 VERSION_EQUAL 1" "1.2a VERSION_LESS_EQUAL 1.2"
    "b IN_LIST list" "c IN_LIST list" "a//b PATH_EQUAL a/b" "DEFINED list" "DEFINED ENV{CMK_TEST}"
    "DEFINED CACHE{list}" "COMMAND MESSAGE" "COMMAND nothing" "POLICY CMP0210" "POLICY CMP0211"
    "TARGET a" "TEST a" "EXISTS old" "IS_READABLE new" "IS_WRITABLE old" "IS_EXECUTABLE old"
    "IS_DIRECTORY ." "IS_SYMLINK link" "IS_ABSOLUTE ~/a" "old IS_NEWER_THAN link" "MATCHES a")
  separate_arguments(words UNIX_COMMAND "${condition}")
  if(${words})
    message(STATUS "true:  ${condition}")
  else()
    message(STATUS "false: ${condition}")
  endif()
endforeach()

#> -- true:  2 LESS 10
#> -- false: 2 STRLESS 10
#> -- true:  1.0 EQUAL 1
#> -- false: a EQUAL a
#> -- true:  3x GREATER_EQUAL 3
#> -- true:  b STRGREATER_EQUAL a
#> -- true:  1.10 VERSION_GREATER 1.9
#> -- true:  1.0.0 VERSION_EQUAL 1
#> -- true:  1.2a VERSION_LESS_EQUAL 1.2
#> -- true:  b IN_LIST list
#> -- false: c IN_LIST list
#> -- true:  a//b PATH_EQUAL a/b
#> -- true:  DEFINED list
#> -- true:  DEFINED ENV{CMK_TEST}
#> -- false: DEFINED CACHE{list}
#> -- true:  COMMAND MESSAGE
#> -- false: COMMAND nothing
#> -- true:  POLICY CMP0210
#> -- false: POLICY CMP0211
#> -- false: TARGET a
#> -- false: TEST a
#> -- true:  EXISTS old
#> -- false: IS_READABLE new
#> -- true:  IS_WRITABLE old
#> -- false: IS_EXECUTABLE old
#> -- true:  IS_DIRECTORY .
#> -- true:  IS_SYMLINK link
#> -- true:  IS_ABSOLUTE ~/a
#> -- true:  old IS_NEWER_THAN link
#> -- false: MATCHES a
