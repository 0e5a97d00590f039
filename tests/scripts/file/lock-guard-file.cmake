#cmk-only CMake crashes on GUARD FILE in script mode.
file(WRITE inner.cmake "file(LOCK k GUARD FILE)\nfile(LOCK k RESULT_VARIABLE inside)")
include(./inner.cmake)
file(LOCK k GUARD FILE RESULT_VARIABLE after)
message(STATUS "${inside}, ${after}")
#> -- File already locked, 0
