# A script has no generation step, so nothing is written.
file(GENERATE OUTPUT a CONTENT text CONDITION 1 NEWLINE_STYLE LF FILE_PERMISSIONS OWNER_READ)
file(GENERATE OUTPUT b INPUT missing USE_SOURCE_PERMISSIONS)
file(GLOB written ?)
message(STATUS "[${written}]")
#> -- []
