file(WRITE a/b/f one two)
file(APPEND a/b/f "three;four" five)
file(APPEND c/new six)
file(READ a/b/f first)
file(READ c/new second)
message(STATUS "${first} ${second}")
#> -- onetwothree;fourfive six
file(WRITE a/b/f short)
file(READ a/b/f text)
message(STATUS ${text})
#> -- short
file(WRITE a/b/f)
file(SIZE a/b/f size)
message(STATUS ${size})
#> -- 0
# A read-only file is written all the same, and stays read-only.
file(CHMOD c/new PERMISSIONS OWNER_READ)
file(WRITE c/new seven)
file(READ c/new text)
message(STATUS ${text})
#> -- seven
execute_process(COMMAND find c -perm 400)
#> c/new
