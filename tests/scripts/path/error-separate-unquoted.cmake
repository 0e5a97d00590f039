separate_arguments(x UNIX_COMMAND ls -l)
#! (separate_arguments):
#? must be one argument
#status 1
