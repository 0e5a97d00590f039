include("${nothing}")

#! CMake Warning (dev) at empty-name.cmake:1 (include):
#? the name of the file is empty
#! This warning is for project developers.  Use -Wno-dev to suppress it.
