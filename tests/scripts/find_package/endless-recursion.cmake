file(WRITE FindThing.cmake "find_package(Thing)")
set(CMAKE_MODULE_PATH "${CMAKE_CURRENT_BINARY_DIR}")
set(CMAKE_MAXIMUM_RECURSION_DEPTH 20)
find_package(Thing)
#! (find_package):
#status 1
