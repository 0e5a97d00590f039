# Mistakes in file(ARCHIVE_CREATE) and file(ARCHIVE_EXTRACT) stop the script and name the cause.
refuses() {
    printf 'file(%s)\nmessage(STATUS reached)\n' "$2" >s.cmake
    run 1 "$CMK" -P s.cmake
    has "$ERR" "CMake Error at s.cmake:1 (file):"
    has "$ERR" "$1"
    is "$OUT" ""
}
create="ARCHIVE_CREATE OUTPUT a PATHS s.cmake"
refuses "PATHS must name" "ARCHIVE_CREATE OUTPUT a"
refuses "after OUTPUT" "ARCHIVE_CREATE PATHS s.cmake"
refuses "FORMAT needs a value" "$create FORMAT"
refuses '"7zip"' "$create FORMAT 7zip"
refuses "GZip" "$create COMPRESSION gzip"
refuses "PPMd" "$create COMPRESSION PPMd"
refuses "no compression" "$create COMPRESSION None COMPRESSION_LEVEL 1"
refuses "not a level" "$create FORMAT zip COMPRESSION Zstd COMPRESSION_LEVEL 12"
refuses "threads" "$create THREADS -1"
refuses "working directory" "$create WORKING_DIRECTORY missing"
refuses 'cannot read "missing"' "$create missing"
refuses "DESTINATION" "ARCHIVE_EXTRACT INPUT a DESTINATON b"
refuses "INPUT must name" "ARCHIVE_EXTRACT DESTINATION b"
refuses "cannot create the directory" "ARCHIVE_EXTRACT INPUT a DESTINATION s.cmake/b"
refuses "not a tar or zip archive" "ARCHIVE_EXTRACT INPUT s.cmake LIST_ONLY"
