# AT may name an element twice, and FOR includes its end.
set(a a b c d e)
list(TRANSFORM a APPEND + AT 0 -1 0 OUTPUT_VARIABLE at)
list(TRANSFORM a TOUPPER OUTPUT_VARIABLE range FOR 1 -2)
list(TRANSFORM a TOUPPER FOR 0 4 3 OUTPUT_VARIABLE stepped)
list(TRANSFORM a REPLACE . "<\\0>" REGEX [bd])
message(STATUS "at=<${at}> range=<${range}> stepped=<${stepped}> a=<${a}>")
#> -- at=<a++;b;c;d;e+> range=<a;B;C;D;e> stepped=<A;b;c;D;e> a=<a;<b>;c;<d>;e>
