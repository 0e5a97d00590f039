#cmk-only CMake runs out of memory
string(REPEAT abc 9999999999999 text)
#! (string):
#? the limit of 1073741824 bytes
#status 1
