cmake_path(APPEND undefined a b/ c "")
message(STATUS "${undefined}")
#> -- a/b/c/
cmake_path(SET path a//b)
cmake_path(APPEND path /restart OUTPUT_VARIABLE joined more)
cmake_path(APPEND_STRING path .c .d)
cmake_path(NATIVE_PATH path native)
message(STATUS "${joined} ${native}")
#> -- /restart/more a/b.c.d

# Joining removes doubled slashes, except from a bare root.
foreach(path a//b //)
  cmake_path(APPEND path OUTPUT_VARIABLE none)
  cmake_path(APPEND path c//d OUTPUT_VARIABLE one)
  cmake_path(APPEND path c d OUTPUT_VARIABLE two)
  message(STATUS "${none} ${one} ${two}")
endforeach()
#> -- a//b a/b/c/d a/b/c/d
#> -- // //c/d /c/d
