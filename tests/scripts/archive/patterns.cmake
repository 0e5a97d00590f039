# A pattern selects an entry or a whole directory, and its wildcards cross slashes.
file(WRITE src/a.c "")
file(WRITE src/deep/b.h "")
file(WRITE top.h "")
file(ARCHIVE_CREATE OUTPUT a.zip FORMAT zip PATHS src/a.c src/deep PATHS top.h)

file(ARCHIVE_EXTRACT INPUT a.zip LIST_ONLY PATTERNS *.h)
#> src/deep/b.h
#> top.h
file(ARCHIVE_EXTRACT INPUT a.zip DESTINATION out VERBOSE PATTERNS ./src/dee?)
#> x src/deep/
#> x src/deep/b.h
file(ARCHIVE_EXTRACT INPUT a.zip LIST_ONLY PATTERNS b.h)
#! CMake Error:
#! CMake Error at patterns.cmake:13 (file):
#status 1
