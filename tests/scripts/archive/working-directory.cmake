# The paths, the names in the archive and the archive itself all start from WORKING_DIRECTORY.
set(base "${CMAKE_CURRENT_LIST_DIR}/base")
file(WRITE base/a.txt "A")
file(WRITE base/b.txt "B")
file(ARCHIVE_CREATE OUTPUT a.tar PATHS a.txt "${base}/b.txt" WORKING_DIRECTORY "${base}"
     FORMAT "" COMPRESSION "" VERBOSE)
#> a.txt
#> b.txt
file(ARCHIVE_EXTRACT INPUT base/a.tar)
file(READ b.txt text)
message(STATUS "${text}")
#> -- B
