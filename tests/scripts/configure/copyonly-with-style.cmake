file(WRITE in "text")
configure_file(in out COPYONLY NEWLINE_STYLE DOS)
#! (configure_file):
#? cannot go with NEWLINE_STYLE
#status 1
