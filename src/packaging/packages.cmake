# What `cpack` makes: a .tar.gz and a .deb of the installed tree.
set(CPACK_GENERATOR TGZ DEB)
set(CPACK_SOURCE_GENERATOR "") # The source is the git repository.
set(CPACK_PACKAGE_FILE_NAME "cmk-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}")
set(CPACK_PACKAGE_CONTACT "The cmk authors")
set(CPACK_PACKAGE_DESCRIPTION "cmk runs CMake scripts as `cmake -P` does, and needs no CMake.
It also tests, checks, explains and debugs them.")
set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bzip2, curl, xz-utils, zstd")
set(CPACK_PRE_BUILD_SCRIPTS "${CMAKE_CURRENT_LIST_DIR}/debian_layout.cmake")
include(CPack)
