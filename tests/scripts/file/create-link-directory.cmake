file(WRITE d/e/f)
file(CREATE_LINK d unset COPY_ON_ERROR)
#! CMake Warning (dev) at create-link-directory.cmake:2 (file):
cmake_policy(SET CMP0205 OLD)
file(CREATE_LINK d old COPY_ON_ERROR)
cmake_policy(SET CMP0205 NEW)
file(WRITE new/replaced)
file(CREATE_LINK d new COPY_ON_ERROR)
file(GLOB_RECURSE found LIST_DIRECTORIES true RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} f replaced)
message(STATUS "${found}")
#> -- d;d/e;d/e/f;new;new/e;new/e/f;old;unset
file(CREATE_LINK d plain RESULT result)
message(STATUS "${result}")
#> -- failed to create link 'plain': not supported
