file(WRITE in "text")
configure_file(in out NEWLINE_STYLE MAC)
#! (configure_file):
#? newline style
#status 1
