# MTIME dates every entry, and TOUCH ignores the dates.
file(WRITE a.txt "text")
file(ARCHIVE_CREATE OUTPUT a.tgz PATHS a.txt COMPRESSION GZip COMPRESSION_LEVEL 9
     MTIME "2001-02-03 04:05:06 UTC")

file(ARCHIVE_EXTRACT INPUT a.tgz DESTINATION kept)
file(TIMESTAMP kept/a.txt time UTC)
message(STATUS "${time}")
#> -- 2001-02-03T04:05:06Z

file(ARCHIVE_EXTRACT INPUT a.tgz DESTINATION touched TOUCH)
if(NOT "${CMAKE_CURRENT_LIST_DIR}/kept/a.txt" IS_NEWER_THAN "${CMAKE_CURRENT_LIST_DIR}/touched/a.txt")
  message(STATUS "touched")
endif()
#> -- touched
