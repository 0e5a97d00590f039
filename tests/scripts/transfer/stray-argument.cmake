# A stray argument is only a warning.
file(DOWNLOAD "file://${CMAKE_CURRENT_LIST_FILE}" copy SHOW_PROGRES STATUS status)
#! CMake Warning (dev) at stray-argument.cmake:2 (file):
#? did you mean SHOW_PROGRESS?
file(UPLOAD copy "file://${CMAKE_CURRENT_LIST_DIR}/other" extra)
#! CMake Warning (dev) at stray-argument.cmake:5 (file):
message(STATUS "${status}")
#> -- 0;"No error"
