file(WRITE f)
set(ENV{DESTDIR} ${CMAKE_CURRENT_SOURCE_DIR}/stage/)
set(CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
set(CMAKE_INSTALL_SO_NO_EXE 1)
file(INSTALL DESTINATION /bin TYPE PROGRAM RENAME tool FILES f)
#> -- Installing: <dir>/stage/bin/tool
file(INSTALL DESTINATION /lib TYPE SHARED_LIBRARY OPTIONAL FILES missing f)
#> -- Installing: <dir>/stage/lib/f
file(INSTALL DESTINATION /etc TYPE FILE PERMISSIONS OWNER_READ FILES f)
#> -- Installing: <dir>/stage/etc/f
file(INSTALL DESTINATION /var TYPE DIRECTORY DIR_PERMISSIONS OWNER_READ OWNER_EXECUTE FILES "")
#> -- Installing: <dir>/stage/var
message(STATUS "${CMAKE_INSTALL_MANIFEST_FILES}")
#> -- /bin/tool;/lib/f;/etc/f
foreach(mode 755 644 400 500)
  execute_process(COMMAND find stage -perm ${mode})
endforeach()
#> stage/bin/tool
#> stage/lib/f
#> stage/etc/f
#> stage/var
