#cmk-only CMake has no limit
string(RANDOM LENGTH 2000000000 text)
#! (string):
#? the limit of 1073741824 bytes
#status 1
