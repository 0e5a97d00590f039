file(WRITE d/e/f)
file(CREATE_LINK d/e link SYMBOLIC)
file(REAL_PATH link/.. unset)
#! CMake Warning (dev) at real-path.cmake:3 (file):
cmake_policy(SET CMP0152 OLD)
file(REAL_PATH link/.. old)
cmake_policy(SET CMP0152 NEW)
file(REAL_PATH link/.. new)
message(STATUS "${unset} ${old} ${new}")
#> -- <dir> <dir> <dir>/d
set(ENV{HOME} ${CMAKE_CURRENT_SOURCE_DIR}/link)
file(REAL_PATH f based BASE_DIRECTORY link)
file(REAL_PATH ~/f home EXPAND_TILDE)
file(REAL_PATH link/../none missing)
#! CMake Warning (dev) at real-path.cmake:14 (file):
message(STATUS "${based} ${home} ${missing}")
#> -- <dir>/d/e/f <dir>/d/e/f <dir>/link/../none
