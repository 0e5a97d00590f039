#cmk-only CMake crashes when there is no first word.
separate_arguments(words UNIX_COMMAND PROGRAM SEPARATE_ARGS " ")
message(STATUS "<${words}>")
#> -- <>
