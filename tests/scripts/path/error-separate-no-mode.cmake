separate_arguments(x "a b")
#! (separate_arguments):
#? the quoting rules are missing
#status 1
