file(WRITE in "text")
configure_file(in in/out)
#! (configure_file):
#? cannot write
#status 1
