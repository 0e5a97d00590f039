set(ON_ "yes")
set(OFF_ "x-NOTFOUND")
set(injected "#cmakedefine ON_")
string(CONFIGURE "#cmakedefine ON_ @ON_@\n # cmakedefine ON_\n # cmakedefine OFF_ 1" text)
message(STATUS "${text}")
#> -- #define ON_ yes
#>  # define ON_
#> /* #undef OFF_ */
string(CONFIGURE "#cmakedefine01 ON_\n#  cmakedefine01 UNSET\n#cmakedefined ON_\n@injected@" text)
message(STATUS "${text}")
#> -- #define ON_ 1
#> #  define UNSET 0
#> #cmakedefined ON_
#> #cmakedefine ON_
