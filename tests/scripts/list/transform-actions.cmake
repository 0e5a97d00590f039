# Each action changes every element, even an empty one.
set(a " a " "" "B$<1:x>")
list(TRANSFORM a STRIP)
list(TRANSFORM a GENEX_STRIP)
list(TRANSFORM a TOUPPER OUTPUT_VARIABLE upper)
list(TRANSFORM a TOLOWER OUTPUT_VARIABLE lower)
message(STATUS "a=<${a}> upper=<${upper}> lower=<${lower}>")
#> -- a=<a;;B> upper=<A;;B> lower=<a;;b>
list(TRANSFORM a PREPEND -)
list(TRANSFORM a APPEND AT)
list(TRANSFORM a REPLACE "-([a-zB])" "\\1\\1")
message(STATUS "a=<${a}> CMAKE_MATCH_1=<${CMAKE_MATCH_1}>")
#> -- a=<aaAT;-AT;BBAT> CMAKE_MATCH_1=<B>
list(TRANSFORM a REPLACE nothing "")
message(STATUS "CMAKE_MATCH_1=<${CMAKE_MATCH_1}>")
#> -- CMAKE_MATCH_1=<B>
