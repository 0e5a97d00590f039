cmake_path(SET p NORMALIZE)
#! (cmake_path):
#? an argument is missing
#status 1
