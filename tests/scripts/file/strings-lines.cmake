string(ASCII 1 control)
file(WRITE f "a;b\n\nc\r\nd\te${control}${control}f\n\n")
file(STRINGS f lines)
string(REPLACE "\t" "<tab>" lines "${lines}")
message(STATUS "${lines}")
#> -- a\;b;;c;d<tab>e;f;
file(WRITE f "a\nb${control}c")
file(STRINGS f joined NEWLINE_CONSUME)
string(REPLACE "\n" "|" joined "${joined}")
message(STATUS "${joined}")
#> -- a|b;c
