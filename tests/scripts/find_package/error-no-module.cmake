find_package(Thing MODULE REQUIRED)
#! (find_package):
#? there is no module FindThing.cmake
#status 1
