# The brackets make one element of the description, so CACHE is third from the end.
set(words "1;CACHE;STRING;[a;b;c]")
set(x ${words})
message(STATUS "${x} $CACHE{x}")
#> -- 1 1
