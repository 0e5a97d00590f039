# A variable that holds an answer stops the search; under CMP0125 its path becomes absolute.
#flags -Duntyped=x.h -Dfailed=failed-NOTFOUND -Dshadowed=cached
file(WRITE x.h "")
set(old x.h)
set(shadowed normal)
find_file(old y.h)
find_file(shadowed y.h)
message(STATUS "${old} ${shadowed}")
cmake_minimum_required(VERSION 4.3)
set(new x.h)
set(absent nothing)
set(local x.h)
set(retried retried-NOTFOUND)
foreach(name new absent untyped failed retried)
  find_file(${name} x.h PATHS .)
  message(STATUS "${${name}} [$CACHE{${name}}]")
endforeach()
find_file(local y.h NO_CACHE)
message(STATUS "${local} [$CACHE{local}]")

#> -- x.h <dir>/cached
#> -- <dir>/x.h [<dir>/x.h]
#> -- nothing []
#> -- <dir>/x.h [<dir>/x.h]
#> -- <dir>/x.h [<dir>/x.h]
#> -- <dir>/x.h [<dir>/x.h]
#> -- <dir>/x.h []
