# Doubled slashes do not matter, but a slash at the end and "." do.
cmake_path(COMPARE a//b EQUAL a/b doubled)
cmake_path(COMPARE a/b/ EQUAL a/b trailing)
cmake_path(COMPARE a/./b NOT_EQUAL a/b dot)
message(STATUS "${doubled} ${trailing} ${dot}")
#> -- ON OFF ON
set(prefix /a/b/)
foreach(path /a/b /a/b/ /a/b/c /a/bc /a/x/../b/c)
  cmake_path(IS_PREFIX prefix ${path} plain)
  cmake_path(IS_PREFIX prefix ${path} NORMALIZE normalized)
  message(STATUS "${path} ${plain} ${normalized}")
endforeach()
#> -- /a/b OFF OFF
#> -- /a/b/ ON ON
#> -- /a/b/c ON ON
#> -- /a/bc OFF OFF
#> -- /a/x/../b/c OFF ON
