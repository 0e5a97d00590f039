# The install prefix is added when CMAKE_FIND_USE_INSTALL_PREFIX overrules its exclusion.
file(WRITE inst/include/x86_64-linux/x.h "")
set(CMAKE_LIBRARY_ARCHITECTURE x86_64-unknown-linux)
set(CMAKE_INSTALL_PREFIX inst)
set(CMAKE_FIND_NO_INSTALL_PREFIX ON)
find_file(before x.h)
set(CMAKE_FIND_USE_INSTALL_PREFIX ON)
find_file(declined x.h NO_CMAKE_INSTALL_PREFIX)
find_file(after x.h)
message(STATUS "${before} ${declined} ${after}")

#> -- before-NOTFOUND declined-NOTFOUND <dir>/inst/include/x86_64-linux/x.h
