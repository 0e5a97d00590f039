set(p a)
cmake_path(GET p FILE_NAME name)
#! (cmake_path):
#? FILENAME
#status 1
