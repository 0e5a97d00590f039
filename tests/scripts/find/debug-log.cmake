set(CMAKE_FIND_DEBUG_MODE ON)
file(WRITE b/x.h "")
find_file(found x.h PATHS a b NO_DEFAULT_PATH)
#! CMake Debug Log at
#! <dir>/a/x.h
find_file(found x.h)
#! CMake Debug Log at
#? is set already
find_package(Thing QUIET PATHS b NO_DEFAULT_PATH)
#! (find_package):
#! <dir>/b/ThingConfig.cmake
