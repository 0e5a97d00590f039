file(WRITE real/lib.1.2 code)
file(CREATE_LINK real/lib.1.2 lib.1 SYMBOLIC)
file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/lib.1 lib SYMBOLIC)
file(INSTALL lib DESTINATION o FOLLOW_SYMLINK_CHAIN)
#> -- Installing: <dir>/o/lib
#> -- Installing: <dir>/o/lib.1
#> -- Installing: <dir>/o/lib.1.2
file(READ_SYMLINK o/lib first)
file(READ_SYMLINK o/lib.1 second)
file(READ o/lib text)
message(STATUS "${first} ${second} ${text}")
#> -- lib.1 lib.1.2 code
