set(p a)
cmake_path(NORMAL_PATH p OUTPUT_VARIABEL q)
#! (cmake_path):
#? OUTPUT_VARIABLE
#status 1
