file(WRITE t/a.c)
file(WRITE t/.hidden.c)
file(WRITE t/b.h)
file(WRITE t/d/c.c)
function(show)
  file(GLOB found RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/t ${ARGN})
  message(STATUS "[${found}]")
endfunction()
show(t/*)
#> -- [.hidden.c;a.c;b.h;d]
show(t/*.h t/?.[ch])
#> -- [a.c;b.h]
show(LIST_DIRECTORIES false t/[!.a]*)
#> -- [b.h]
show(t/*/*.c t/missing/* t/d/)
#> -- [d/c.c]
file(GLOB found t/d/../a.*)
message(STATUS "${found}")
#> -- <dir>/t/d/../a.c
