# Names are tried one by one over all directories, unless NAMES_PER_DIR is given.
cmake_minimum_required(VERSION 4.3)
file(WRITE a/bin/second "")
file(WRITE b/sbin/first "")
file(WRITE a/bin/first "")
file(CHMOD a/bin/second b/sbin/first PERMISSIONS OWNER_READ OWNER_EXECUTE)
set(CMAKE_PREFIX_PATH a b)
find_program(by_name NAMES first second)
find_program(by_directory NAMES first second NAMES_PER_DIR)
find_program(by_path b/../a/bin/second NO_DEFAULT_PATH)
set(CMAKE_FIND_APPBUNDLE ONLY)
find_program(bundled first)
foreach(name by_name by_directory by_path bundled)
  message(STATUS "${${name}}")
endforeach()

#> -- <dir>/b/sbin/first
#> -- <dir>/a/bin/second
#> -- <dir>/a/bin/second
#> -- bundled-NOTFOUND
