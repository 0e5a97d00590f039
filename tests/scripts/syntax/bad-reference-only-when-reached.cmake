if(FALSE)
  message("${unclosed")
endif()
message(STATUS reached)
set(x "a${b c}")

#> -- reached
#! CMake Error at bad-reference-only-when-reached.cmake:5 (set):
#? cannot appear in the name of a variable reference
#?     5 | set(x "a${b c}")
#?       |            ^
#status 1
