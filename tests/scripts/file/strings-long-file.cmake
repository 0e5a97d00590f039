# The file is read in pieces; characters and lines must survive the joins between them.
string(REPEAT "aé€😀\n" 20000 text)
file(WRITE f "${text}")
file(STRINGS f lines ENCODING UTF-8)
list(LENGTH lines count)
list(REMOVE_DUPLICATES lines)
message(STATUS "${count} ${lines}")
#> -- 20000 aé€😀
file(STRINGS f lines ENCODING UTF-8 LIMIT_INPUT 8191)
list(GET lines -1 last)
message(STATUS "${last}")
#> -- aé€😀
