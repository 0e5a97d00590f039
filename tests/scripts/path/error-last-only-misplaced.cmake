set(p a)
cmake_path(GET p FILENAME LAST_ONLY name)
#! (cmake_path):
#? applies only to EXTENSION and STEM
#status 1
