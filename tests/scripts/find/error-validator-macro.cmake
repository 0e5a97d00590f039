macro(check)
endmacro()
file(TOUCH a)
find_file(found a PATHS . VALIDATOR check)
#! (find_file):
#? "check" is a macro
#status 1
