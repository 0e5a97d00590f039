string(REPEAT "list(APPEND words same same)\nset(last same)\nstring(APPEND last !)\n" 1000 code)
cmake_language(EVAL CODE "${code}")
list(LENGTH words count)
message(STATUS "${count} ${last}")
#> -- 2000 same!
