# Directories may come from the short form, the environment, a wildcard or a suffix.
file(WRITE a/one/sub/x.h "")
set(ENV{PLACES} "none:a/one/sub")
set(ENV{HOME} "${CMAKE_CURRENT_BINARY_DIR}/a")
find_file(short x.h none a/one/sub)
find_file(listed x.h PATHS ENV PLACES)
find_file(wild x.h PATHS a/*/sub)
find_file(suffixed x.h PATHS a PATH_SUFFIXES /one/sub/)
find_file(home x.h PATHS ~/one/sub)
find_path(holder sub/x.h PATHS a/one DOC "Where it is")
find_file(registry x.h PATHS "[HKEY_CURRENT_USER/x]/../../a/one/sub" REGISTRY_VIEW HOST)
# Any keyword of the long form turns the short form's paths into names.
find_file(long x.h a/one/sub OPTIONAL NO_DEFAULT_PATH)
foreach(name short listed wild suffixed home holder registry long)
  message(STATUS "${${name}}")
endforeach()
get_property(help CACHE holder PROPERTY HELPSTRING)
get_property(type CACHE holder PROPERTY TYPE)
message(STATUS "${type} ${help}")

#> -- <dir>/a/one/sub/x.h
#> -- <dir>/a/one/sub/x.h
#> -- <dir>/a/one/sub/x.h
#> -- <dir>/a/one/sub/x.h
#> -- <dir>/a/one/sub/x.h
#> -- <dir>/a/one
#> -- registry-NOTFOUND
#> -- long-NOTFOUND
#> -- PATH Where it is
