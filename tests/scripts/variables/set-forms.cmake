foreach(value "a;b" "a;;b;" "a\;b" "" "x;PARENT_SCOPE" "[a;b]" "1;CACHE;STRING;help" last)
  block()
    set(x ${value})
    set(y ${value} "${value}")
    message(STATUS "<${x}> <${y}>")
  endblock()
endforeach()

#> -- <a;b> <a;b;a;b>
#> -- <a;b> <a;b;a;;b;>
#> -- <a;b> <a;b;a\;b>
#> -- <> <>
#> -- <> <x;PARENT_SCOPE;x;PARENT_SCOPE>
#> -- <[a;b]> <[a;b];[a;b]>
#> -- <1> <1;CACHE;STRING;help;1;CACHE;STRING;help>
#> -- <last> <last;last>
