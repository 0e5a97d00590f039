set(list "a;;b;c;a;d")
remove(list "a;d" x)
remove(undefined a)
remove()
message(STATUS "${list} <${undefined}>")
#> -- b;c <>
