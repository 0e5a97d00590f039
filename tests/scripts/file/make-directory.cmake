file(MAKE_DIRECTORY a/b "c\\d" a RESULT made)
file(TOUCH f)
file(MAKE_DIRECTORY f RESULT blocked)
file(GLOB_RECURSE found LIST_DIRECTORIES true RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ?)
message(STATUS "${made} ${found}")
#> -- 0 a;a/b;c;c/d;f
message(STATUS "${blocked}")
#> -- Failed to create directory: <dir>/f Error: File exists
