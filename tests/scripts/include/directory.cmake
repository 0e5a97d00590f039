file(MAKE_DIRECTORY folder)
include(folder)

#! CMake Error at directory.cmake:2 (include):
#? name a file, not a directory
#status 1
