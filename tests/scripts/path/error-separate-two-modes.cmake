separate_arguments(x UNIX_COMMAND WINDOWS_COMMAND a)
#! (separate_arguments):
#? WINDOWS_COMMAND conflicts with UNIX_COMMAND
#status 1
