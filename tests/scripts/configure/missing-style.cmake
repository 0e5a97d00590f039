file(WRITE in "text")
configure_file(in out NEWLINE_STYLE)
#! (configure_file):
#? needs a style
#status 1
