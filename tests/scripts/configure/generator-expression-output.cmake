file(CONFIGURE OUTPUT $<CONFIG> CONTENT text)
#! (file):
#? generator expressions
#status 1
