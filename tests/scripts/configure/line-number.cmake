string(CONFIGURE "@CMAKE_CURRENT_LIST_LINE@\n\${CMAKE_CURRENT_LIST_LINE}" text)
message(STATUS "${text}")
#> -- 1
#> 2
