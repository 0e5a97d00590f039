file(WRITE a 1)
file(WRITE b 2)
file(RENAME a b NO_REPLACE RESULT refused)
file(RENAME missing b RESULT failed)
file(RENAME a b RESULT done)
file(READ b text)
message(STATUS "${refused}, ${failed}, ${done}, ${text}")
#> -- NO_REPLACE, No such file or directory, 0, 1
