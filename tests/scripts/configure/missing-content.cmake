file(CONFIGURE OUTPUT out NEWLINE_STYLE LF)
#! (file):
#? CONTENT is missing
#status 1
