# An upload to a file: URL writes the file, but makes no directory.
file(WRITE original "text")
file(UPLOAD original "file://${CMAKE_CURRENT_LIST_DIR}/copy" STATUS status LOG log SHOW_PROGRESS)
#> -- [upload 100% complete]
file(READ copy text)
string(SUBSTRING "${log}" 0 6 log)
message(STATUS "${status} ${text} ${log}")
#> -- 0;"No error" text Debug:
file(UPLOAD original "file://${CMAKE_CURRENT_LIST_DIR}/no/copy" STATUS status)
message(STATUS "${status}")
#> -- 23;"Failed writing received data to disk/application"
