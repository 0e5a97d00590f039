include(sub/none.cmake)

#! CMake Error at missing-file.cmake:1 (include):
#? ${CMAKE_CURRENT_LIST_DIR}/
#status 1
