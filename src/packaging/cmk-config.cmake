# find_package(cmk) defines cmk::cmk, the shared library, and cmk::static.
include("${CMAKE_CURRENT_LIST_DIR}/cmk-targets.cmake")
