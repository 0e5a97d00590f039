set(p a)
cmake_path(RELATIVE_PATH p BASE_DIRECTORY)
#! (cmake_path):
#? BASE_DIRECTORY needs a value
#status 1
