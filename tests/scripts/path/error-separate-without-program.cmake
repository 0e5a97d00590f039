separate_arguments(x UNIX_COMMAND SEPARATE_ARGS a)
#! (separate_arguments):
#? works only with PROGRAM
#status 1
