# An unknown encoding is only a warning.
execute_process(COMMAND true ENCODING UTF-8)
execute_process(COMMAND echo ran ENCODING Latin1)
#! CMake Warning (dev) at unknown-encoding.cmake:3 (execute_process):
#? the encoding "Latin1" is unknown
#> ran
