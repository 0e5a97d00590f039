configure_file(missing out)
#! (configure_file):
#? cannot read
#status 1
