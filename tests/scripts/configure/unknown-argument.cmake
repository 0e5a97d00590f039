file(WRITE in "")
configure_file(in out COPY_ONLY)
#! CMake Warning (dev)
#? did you mean COPYONLY?
configure_file(in out IMMEDIATE one two)
#! CMake Warning (dev)
#? "one", "two"
