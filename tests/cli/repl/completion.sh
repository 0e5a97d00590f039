# Tab completes commands, sub-commands, keywords, operators, variables and paths.
. "$ROOT/tests/cli/terminal.inc"
mkdir folder && touch folder/script.cmake
export SOME_SETTING=1

on_terminal repl <<'END'
enter set(colour_red 1)
enter set(colour_blue 2)
enter function(my_own)\rendfunction()
row cmk> |
type my_\t
row cmk> my_own(|
type ^Ustring(reg\tMATCHA\t
row cmk> string(REGEX MATCHALL |
type ^Ulist(SORT x COM\t
row cmk> list(SORT x COMPARE |
type ^Uif(col\t
row cmk> if(colour_|
type \t
above colour_blue  colour_red
type r\t VERSION_E\t
row cmk> if(colour_red VERSION_EQUAL |
type ^Umessage("col\t ${colour_b\t $ENV{SOME_S\t
row cmk> message("col ${colour_blue} $ENV{SOME_SETTING}|
type ^U${colour_r}^B\t
row cmk> ${colour_red}|
type ^Ucolour_b\t
row cmk> colour_blue|
type ^U:l\tfo\t\t
row cmk> :load folder/script.cmake|
type ^Uinclude(fo\t\t
row cmk> include(folder/script.cmake|
type ^Uinclude(CMakePr\t OPT\t
row cmk> include(CMakePrintHelpers OPTIONAL |
type ^U:h\tlis\tappe\t
row cmk> :help list APPEND |
type ^U:explain mat\t
row cmk> :explain math(|
type ^U:vars colour_r\t
row cmk> :vars colour_red|
type ^U\t
see more)
type ^D
ends 0
END
