# A file that is not ELF has no runtime path: it may be cleared, but not set.
file(WRITE text "text")
file(READ_ELF text RPATH path CAPTURE_ERROR error)
message(STATUS "[${path}] ${error}")
#> -- [] not a valid ELF file

file(RPATH_REMOVE FILE text)
file(RPATH_SET FILE text NEW_RPATH "")
file(RPATH_CHECK FILE text RPATH "")
file(RPATH_CHECK FILE missing RPATH /lib)
file(RPATH_SET FILE text NEW_RPATH /lib)
#! CMake Error at not-elf.cmake:11 (file):
#? "text" is not an ELF file
#status 1
