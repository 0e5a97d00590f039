set(path /a/b/c)
foreach(base /a /a/b/c /a/x/y/ /a/b/c/d /a/../.. a)
  cmake_path(RELATIVE_PATH path BASE_DIRECTORY ${base} OUTPUT_VARIABLE way)
  message(STATUS "from ${base}: <${way}>")
endforeach()
#> -- from /a: <b/c>
#> -- from /a/b/c: <.>
#> -- from /a/x/y/: <../../b/c>
#> -- from /a/b/c/d: <..>
#> -- from /a/../..: <>
#> -- from a: <>
set(path ../x)
cmake_path(ABSOLUTE_PATH path OUTPUT_VARIABLE here)
cmake_path(ABSOLUTE_PATH path BASE_DIRECTORY /a/b NORMALIZE)
message(STATUS "${here} ${path}")
#> -- <dir>/../x /a/x
