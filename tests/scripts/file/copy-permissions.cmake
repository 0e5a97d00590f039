file(WRITE s/f)
file(CHMOD s s/f PERMISSIONS OWNER_READ OWNER_EXECUTE)
file(COPY s DESTINATION kept)
execute_process(COMMAND find kept -perm 500)
#> kept/s
#> kept/s/f
file(COPY s DESTINATION standard NO_SOURCE_PERMISSIONS)
execute_process(COMMAND find standard/s -type d -perm 755 -o -perm 644)
#> standard/s
#> standard/s/f
file(COPY s DESTINATION given FILE_PERMISSIONS OWNER_READ
  DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE
  PATTERN f PERMISSIONS OWNER_WRITE REGEX "/f$" PERMISSIONS GROUP_READ)
execute_process(COMMAND find given -perm 700 -o -perm 240)
#> given/s
#> given/s/f
