file(WRITE d/f)
file(CREATE_LINK d link SYMBOLIC)
execute_process(COMMAND touch -t 200102030405 d/f)
file(INSTALL d link DESTINATION o)
#> -- Installing: <dir>/o/d
#> -- Installing: <dir>/o/d/f
#> -- Installing: <dir>/o/link
file(INSTALL d link DESTINATION o)
#> -- Up-to-date: <dir>/o/d
#> -- Up-to-date: <dir>/o/d/f
#> -- Up-to-date: <dir>/o/link
file(TOUCH d/f)
file(INSTALL d link DESTINATION o MESSAGE_LAZY)
#> -- Installing: <dir>/o/d/f
set(ENV{CMAKE_INSTALL_ALWAYS} 1)
file(INSTALL link DESTINATION o)
#> -- Installing: <dir>/o/link
file(INSTALL link DESTINATION o MESSAGE_NEVER)
