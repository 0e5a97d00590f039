make_directory(made/below)
write_file(new/file a b)
file(CHMOD new/file PERMISSIONS OWNER_READ)
write_file(new/file APPEND c)
file(STRINGS new/file lines)
file(GLOB made made/*)
message(STATUS "${lines} ${made}")
#> -- ab;c <dir>/made/below
