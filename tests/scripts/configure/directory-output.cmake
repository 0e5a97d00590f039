#cmk-only CMake writes nothing and says nothing
file(CONFIGURE OUTPUT . CONTENT text)
#! (file):
#? cannot write
#status 1
