file(WRITE s/a.c)
file(WRITE s/d/b.h)
file(WRITE s/skip/c.h)
file(CREATE_LINK a.c s/link SYMBOLIC)
function(show)
  file(REMOVE_RECURSE o)
  file(COPY ${ARGN})
  file(GLOB_RECURSE found LIST_DIRECTORIES true RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/o o/*)
  message(STATUS "${found}")
endfunction()
show(s/d s/link DESTINATION o)
#> -- d;d/b.h;link
show(s/ DESTINATION o PATTERN skip EXCLUDE REGEX "k$" EXCLUDE)
#> -- a.c;d;d/b.h
show(s/ DESTINATION o FILES_MATCHING PATTERN d/*.h PATTERN .c)
#> -- d;d/b.h;skip
show(d/b.h DESTINATION o FILES_FROM_DIR s)
#> -- d;d/b.h
