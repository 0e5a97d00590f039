# What `cmake --install` puts in place. No installed file names the prefix, so the tree can move.
include(GNUInstallDirs)
set(packaging "${CMAKE_CURRENT_LIST_DIR}")
set(CMK_ZSH_COMPLETION_DIR "${CMAKE_INSTALL_DATADIR}/zsh/site-functions" CACHE STRING
    "Where the completion for zsh is installed")

install(TARGETS cmk)
install(FILES docs/cmk.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(DIRECTORY docs/ DESTINATION "${CMAKE_INSTALL_DOCDIR}" PATTERN cmk.1 EXCLUDE)
install(FILES LICENSE DESTINATION "${CMAKE_INSTALL_DOCDIR}" RENAME copyright)
install(FILES "${packaging}/completion.bash" RENAME cmk
        DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
install(FILES "${packaging}/completion.zsh" RENAME _cmk DESTINATION "${CMK_ZSH_COMPLETION_DIR}")

if(NOT CMK_LIBRARY)
  return()
endif()

install(CODE "
  execute_process(COMMAND [[${CMAKE_COMMAND}]] --build [[${PROJECT_BINARY_DIR}]] --target libcmk
                  RESULT_VARIABLE failed)
  if(failed)
    message(FATAL_ERROR [[libcmk did not build; -DCMK_LIBRARY=OFF installs cmk without it]])
  endif()")
install(TARGETS cmk_shared cmk_static EXPORT cmk INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(FILES include/cmk/cmk.h DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/cmk")

include(CMakePackageConfigHelpers)
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/cmk")
write_basic_package_version_file(cmk-config-version.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT cmk NAMESPACE cmk:: FILE cmk-targets.cmake DESTINATION "${package_folder}")
install(FILES "${packaging}/cmk-config.cmake" "${PROJECT_BINARY_DIR}/cmk-config-version.cmake"
        DESTINATION "${package_folder}")

file(RELATIVE_PATH libdir_to_includedir
     "${CMAKE_INSTALL_FULL_LIBDIR}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
configure_file("${packaging}/cmk.pc.in" cmk.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/cmk.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
