macro(check)
endmacro()
find_file(found a VALIDATOR check)
#! (find_file):
#? "check" is a macro
#status 1
