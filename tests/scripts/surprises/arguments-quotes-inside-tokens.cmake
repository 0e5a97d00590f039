# Quotes inside an unquoted argument are kept, and text touching a closing quote starts a new argument.
cmake_minimum_required(VERSION 4.3)
function(args)
  set(seen "")
  math(EXPR last "${ARGC} - 1")
  foreach(i RANGE ${last})
    string(APPEND seen "<${ARGV${i}}>")
  endforeach()
  message(STATUS "${ARGC}: ${seen}")
endfunction()
set(v "p q")
args(-DK="${v}" -DL="a b"c)
args("left"right)
args("left""right")
args(tools (x86)/bin)
args('a b' a\ b a,b)
args($(MAKE) x[[y]] [=[a]]b]=])
args(a #[[inline]] b# rest of the line
  c)
args("line \
joined" \#not-a-comment)

#> -- 2: <-DK="p q"><-DL="a b"c>
#> -- 2: <left><right>
#> -- 2: <left><right>
#> -- 5: <tools><(><x86><)></bin>
#> -- 4: <'a><b'><a b><a,b>
#> -- 3: <$(MAKE)><x[[y]]><a]]b>
#> -- 3: <a><b><c>
#> -- 2: <line joined><#not-a-comment>
#! CMake Warning (dev) at arguments-quotes-inside-tokens.cmake:13:
#! This warning is for project developers.  Use -Wno-dev to suppress it.
#! CMake Warning (dev) at arguments-quotes-inside-tokens.cmake:14:
#! This warning is for project developers.  Use -Wno-dev to suppress it.
#! CMake Warning (dev) at arguments-quotes-inside-tokens.cmake:15:
#! This warning is for project developers.  Use -Wno-dev to suppress it.
