#cmk-only CMake removes the original.
cmake_policy(SET CMP0205 NEW)
file(WRITE d/a kept)
file(CREATE_LINK d/a d/./a RESULT same)
file(CREATE_LINK d/a d RESULT parent)
file(READ d/a text)
if(same MATCHES "^Failed" AND parent MATCHES "^Failed")
  message(STATUS "${text}")
endif()
#> -- kept
