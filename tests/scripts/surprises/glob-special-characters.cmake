# file(GLOB) reads brackets in a directory name as a pattern and silently finds nothing.
cmake_minimum_required(VERSION 4.3)
foreach(name "d[1]/a.c" "d1/b.c" "e[x]/c.c" "top/.hidden" "top/B.c" "top/a.c" "top/sub/z.c")
  file(WRITE "${name}" "")
endforeach()
function(glob mode pattern)
  file(${mode} hits ${ARGN} RELATIVE "${CMAKE_CURRENT_BINARY_DIR}" "${pattern}")
  message(STATUS "${mode} ${pattern} <${ARGN}>: <${hits}>")
endfunction()
glob(GLOB "e[x]/*.c")
glob(GLOB "d[1]/*.c")
glob(GLOB "d[[]1]/*.c")
glob(GLOB "d?1?/*.c")
glob(GLOB "top/*")
glob(GLOB "top/*" LIST_DIRECTORIES false)
glob(GLOB "top/[!a].c")
glob(GLOB "top/{a,B}.c")
glob(GLOB "top/**/*.c")
glob(GLOB_RECURSE "top/*.c")
glob(GLOB_RECURSE "top/*.c" LIST_DIRECTORIES true)

#> -- GLOB e[x]/*.c <>: <>
#> -- GLOB d[1]/*.c <>: <d1/b.c>
#> -- GLOB d[[]1]/*.c <>: <d[1]/a.c>
#> -- GLOB d?1?/*.c <>: <d[1]/a.c>
#> -- GLOB top/* <>: <top/.hidden;top/B.c;top/a.c;top/sub>
#> -- GLOB top/* <LIST_DIRECTORIES;false>: <top/.hidden;top/B.c;top/a.c>
#> -- GLOB top/[!a].c <>: <top/B.c>
#> -- GLOB top/{a,B}.c <>: <>
#> -- GLOB top/**/*.c <>: <top/sub/z.c>
#> -- GLOB_RECURSE top/*.c <>: <top/B.c;top/a.c;top/sub/z.c>
#> -- GLOB_RECURSE top/*.c <LIST_DIRECTORIES;true>: <top/B.c;top/a.c;top/sub;top/sub/z.c>
