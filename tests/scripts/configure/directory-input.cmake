configure_file(. out)
#! (configure_file):
#? is a directory
#status 1
