# #cmakedefine tests truth, not existence, so a value of 0 becomes an #undef comment.
cmake_minimum_required(VERSION 4.3)
set(ZERO 0)
set(WORD hello)
set(BLANK "")
set(LIB lib-NOTFOUND)
file(WRITE config.in [[
#cmakedefine ZERO @ZERO@
#cmakedefine WORD "@WORD@" /* note */
#cmakedefine WORD
#cmakedefine BLANK
#cmakedefine LIB
#cmakedefine ABSENT 1
#cmakedefine01 ZERO
#cmakedefine01 WORD
#cmakedefine01 ABSENT trailing
#  cmakedefine WORD
#  cmakedefine ZERO
  #cmakedefine01 WORD
// #cmakedefine ZERO in a comment
#define ZERO @ZERO@
]])
configure_file(config.in config.h)
file(READ config.h text)
message(STATUS "\n${text}")

#> -- 
#> /* #undef ZERO */
#> #define WORD "hello" /* note */
#> #define WORD
#> /* #undef BLANK */
#> /* #undef LIB */
#> /* #undef ABSENT */
#> #define ZERO 0
#> #define WORD 1
#> #define ABSENT trailing 0
#> #  define WORD
#> /* #undef ZERO */
#>   #define WORD 1
#> /* #undef ZERO */
#> #define ZERO 0
#>
