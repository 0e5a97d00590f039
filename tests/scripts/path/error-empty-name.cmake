cmake_path(COMPARE a EQUAL b "")
#! (cmake_path):
#? variable for the result is empty
#status 1
