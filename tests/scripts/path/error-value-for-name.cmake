cmake_path(GET /a/b FILENAME name)
#! (cmake_path):
#? there is no variable named "/a/b"
#status 1
