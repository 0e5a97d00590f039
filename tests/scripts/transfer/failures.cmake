# A failed transfer shows only in STATUS and LOG.
foreach(url "" "file://127.0.0.2/a" "file:///a%00" "file://${CMAKE_CURRENT_LIST_DIR}/missing")
  file(DOWNLOAD "${url}" copy STATUS status LOG log)
  message(STATUS "${status}")
endforeach()
#> -- 3;"URL using bad/illegal format or missing URL"
#> -- 3;"URL using bad/illegal format or missing URL"
#> -- 3;"URL using bad/illegal format or missing URL"
#> -- 37;"Could not read a file:// file"
file(SIZE copy size)
string(REGEX MATCH "Could not open file" log "${log}")
message(STATUS "${size} ${log}")
#> -- 0 Could not open file
file(DOWNLOAD "file://${CMAKE_CURRENT_LIST_FILE}" NETRC required NETRC_FILE missing STATUS status)
message(STATUS "${status}")
#> -- 26;"Failed to open/read local data from file/application"
