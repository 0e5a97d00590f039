file(WRITE kept/f)
file(WRITE tree/d/f)
file(WRITE f)
file(CREATE_LINK ../kept tree/link SYMBOLIC)
file(CREATE_LINK kept link SYMBOLIC)
file(CHMOD tree/d PERMISSIONS OWNER_READ OWNER_EXECUTE)
file(REMOVE f missing kept)
file(REMOVE_RECURSE "" tree link)
#! CMake Warning (dev) at remove.cmake:8 (file):
file(GLOB_RECURSE left RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *)
message(STATUS "${left}")
#> -- kept/f;remove.cmake
