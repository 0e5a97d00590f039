# A script that lists its variables sees the guard.
include_guard()
string(MD5 hash "${CMAKE_CURRENT_LIST_FILE}")
message(STATUS "${__INCGUARD_${hash}__}")
#> -- ON
