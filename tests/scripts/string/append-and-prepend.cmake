set(text b)
set(copy "${text}")
string(APPEND text c "${text}")
string(PREPEND text 0 a)
message(STATUS "${text} ${copy}")
#> -- 0abcb b

# With nothing to add, the variable stays undefined.
string(APPEND nothing)
string(PREPEND nothing)
string(APPEND empty "")
if(NOT DEFINED nothing AND DEFINED empty)
  message(STATUS "as expected")
endif()
#> -- as expected
