file(WRITE t/a.c)
file(WRITE t/d/e/b.c)
file(WRITE t/d/b.h)
file(CREATE_LINK d t/link SYMBOLIC)
function(show)
  file(GLOB_RECURSE found RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/t ${ARGN})
  message(STATUS "[${found}]")
endfunction()
show(t/*)
#> -- [a.c;d/b.h;d/e/b.c;link]
show(t/b.c)
#> -- [d/e/b.c]
show(LIST_DIRECTORIES true t/*.h)
#> -- [d;d/b.h;d/e]
show(FOLLOW_SYMLINKS t/*.h)
#> -- [d/b.h;link/b.h]
