cmake_path(APPEND undefined a b/ c "")
message(STATUS "${undefined}")
#> -- a/b/c/
cmake_path(SET path a//b)
cmake_path(APPEND path /restart OUTPUT_VARIABLE joined more)
cmake_path(APPEND_STRING path .c .d)
cmake_path(NATIVE_PATH path native)
message(STATUS "${joined} ${native}")
#> -- /restart/more a/b.c.d
