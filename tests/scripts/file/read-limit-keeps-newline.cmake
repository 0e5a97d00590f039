# A line that the limit cuts short still gets its newline, however far away that is.
string(REPEAT x 20000 long)
file(WRITE ended "${long}\n")
file(WRITE open "${long}")
file(READ ended a LIMIT 2)
file(READ open b LIMIT 2)
file(WRITE short "ab\r\ncd\r\nef")
file(READ short c LIMIT 3)
file(READ short d LIMIT 7)
string(REPLACE "\n" "|" all "${a} ${b} ${c} ${d}")
message(STATUS "${all}")
#> -- xx| xx ab| ab|cd|e
