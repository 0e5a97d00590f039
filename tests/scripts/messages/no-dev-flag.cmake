#flags -Wno-dev -Wdeprecated
#cmk-only CMake ignores -W flags in script mode
message(AUTHOR_WARNING "hidden")
set(a 1 PARENT_SCOPE)
message(DEPRECATION "shown")

#! CMake Deprecation Warning at no-dev-flag.cmake:5 (message):
#!   shown
