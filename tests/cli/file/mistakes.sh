# Each mistake stops the script with a message that names its cause.
mkdir d
echo text >f
ln -s loop loop
mkfifo pipe

while IFS='|' read -r commands cause; do
    printf '%s\nmessage(STATUS "went on")\n' "$commands" | tr '&' '\n' >t.cmake
    run 1 "$CMK" -P t.cmake
    last=$commands
    has "$ERR" "(file):"
    has "$ERR" "$cause"
    lacks "$OUT" "went on"
done <<'END'
file(READ missing v)|cannot read
file(MD5 d v)|cannot read
file(SIZE d v)|cannot find the size of
file(TIMESTAMP f v %Y UCT)|UTC
file(DIFFERENT FILES f f f)|must come before FILES
file(DIFFERENT v FILES f f f)|exactly two files
file(STRINGS missing v)|cannot read
file(STRINGS f v LIMIT_COUNT -1)|LIMIT_COUNT needs a count
file(STRINGS f v LIMIT_CONT 1)|LIMIT_COUNT
file(STRINGS f v ENCODING UTF8)|UTF-8
file(STRINGS f v REGEX "(")|(
file(WRITE d text)|cannot write
file(TOUCH missing/f)|cannot touch
file(GENERATE CONTENT x OUTPUT o)|OUTPUT must come first
file(GENERATE OUTPUT o CONDITION 1 CONTENT x)|INPUT or CONTENT must follow
file(GENERATE OUTPUT o CONTENT x TARGET "")|TARGET is empty
file(GENERATE OUTPUT o CONTENT x USE_SOURCE_PERMISSIONS)|no source file
file(GENERATE OUTPUT o INPUT f USE_SOURCE_PERMISSIONS NO_SOURCE_PERMISSIONS)|contradicts
file(GENERATE OUTPUT o INPUT f FILE_PERMISSIONS)|needs permissions
file(GLOB v LIST_DIRECTORIES)|needs true or false
file(GLOB v LIST_DIRECTORIES *.c)|needs true or false, but got "*.c"
file(GLOB v RELATIVE *.c)|needs a directory and then a pattern
file(GLOB v CONFIGURE_DEPENDS *.c)|a script has none
file(GLOB v *.h CONFIGURE_DEPENDS *.c)|the patterns before it
file(GLOB_RECURSE v FOLLOW_SYMLINKS)|needs a pattern
file(MAKE_DIRECTORY f/d)|cannot make the directory
file(RENAME missing g)|cannot rename
file(RENAME f d)|cannot rename to
file(RENAME f d NO_REPLACE)|NO_REPLACE forbids
file(RENAME f g NO_REPLAC)|NO_REPLACE
file(COPY_FILE f d)|is a directory
file(COPY_FILE missing g)|cannot read
file(COPY_FILE f missing/g)|cannot write
file(READ_SYMLINK f v)|is not a symlink
file(READ_SYMLINK missing v)|cannot read the symlink
file(CREATE_LINK f f)|a link to itself
file(CREATE_LINK f ./f)|would remove the original
file(CREATE_LINK f "")|cannot make the link
file(CREATE_LINK f d)|cannot replace
file(CREATE_LINK missing g)|cannot make a hard link to
file(CREATE_LINK d g)|add SYMBOLIC
file(CHMOD f d)|no permissions are given
file(CHMOD f PERMISSIONS)|needs permissions
file(CHMOD f PERMISSIONS OWNER_RAED)|OWNER_READ
file(CHMOD missing PERMISSIONS OWNER_READ)|cannot change the permissions of
file(CHMOD f PERMISSIONS SETUID FILE_PERMISSIONS SETUID DIRECTORY_PERMISSIONS SETUID)|leave out one
file(RELATIVE_PATH v /a b)|"b" is not one
file(LOCK d)|cannot make the lock file
file(LOCK k)&file(LOCK k)|holds that lock already
file(LOCK k GUARD FUNCTION)|outside any function
file(LOCK k TIMEOUT 1.5)|whole number of seconds
file(LOCK k TIMEOUT)|needs a value
file(COPY f d)|DESTINATION directory is needed
file(COPY missing DESTINATION o)|cannot copy
file(COPY "" DESTINATION o)|is empty
file(COPY f DESTINATION o stray)|stray
file(COPY f DESTINATION o EXCLUDE)|none comes before it
file(COPY f PATTERN x DESTINATION o)|cannot follow a PATTERN
file(COPY /f DESTINATION o FILES_FROM_DIR d)|is an absolute path
file(COPY d DESTINATION d/inner)|lies inside the directory that is being copied
file(COPY loop DESTINATION o FOLLOW_SYMLINK_CHAIN)|cannot follow the symlink
file(COPY pipe DESTINATION o)|cannot be copied
file(INSTALL f DESTINATION f)|cannot make the directory
file(INSTALL f d DESTINATION o RENAME g)|several files
file(INSTALL f DESTINATION o TYPE PROGRAMS)|PROGRAM
file(INSTALL f DESTINATION o MESSAGE_LAZY MESSAGE_NEVER)|contradicts
set(ENV{CMAKE_INSTALL_MODE} HARD)&file(INSTALL f DESTINATION o)|unknown value "HARD"
set(ENV{DESTDIR} stage)&file(INSTALL f DESTINATION //o)|below DESTDIR
END
is f text
