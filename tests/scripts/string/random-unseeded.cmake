string(RANDOM LENGTH 30 ALPHABET abc first)
string(RANDOM LENGTH 30 ALPHABET abc second)
if(first MATCHES "^[abc]+$" AND NOT first STREQUAL second)
  message(STATUS "they differ")
endif()
#> -- they differ
