# cpack runs this before it packs, to follow Debian's customs in the .deb.
if(CPACK_GENERATOR STREQUAL "DEB")
  set(share "${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX}/share")
  execute_process(COMMAND gzip -9n "${share}/man/man1/cmk.1" COMMAND_ERROR_IS_FATAL ANY)
  # Debian's zsh looks for a package's completions in this folder only.
  if(EXISTS "${share}/zsh/site-functions")
    file(RENAME "${share}/zsh/site-functions" "${share}/zsh/vendor-completions")
  endif()
endif()
