#? this quote is never closed
#?     6 | set(x
#! CMake Error:
#status 1
message(STATUS "never printed")
set(x "open
set(y 1)
