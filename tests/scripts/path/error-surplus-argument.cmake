set(p a)
cmake_path(REPLACE_FILENAME p b c)
#! (cmake_path):
#? "c" is one argument too many
#status 1
