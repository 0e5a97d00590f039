file(WRITE bin/git "#!/bin/sh\necho git version 2.40.1\n")
file(CHMOD bin/git PERMISSIONS OWNER_READ OWNER_EXECUTE)
set(CMAKE_PROGRAM_PATH bin)
find_package(Git 2)
message(STATUS "${Git_FOUND} ${GIT_FOUND} ${Git_VERSION} ${GIT_VERSION_STRING}")
find_package(Git 3)

#> -- Found Git: <dir>/bin/git (found suitable version "2.40.1", minimum required is "2")
#> -- TRUE TRUE 2.40.1 2.40.1
#> -- Could NOT find Git: Found unsuitable version "2.40.1", but required is at least "3" (found <dir>/bin/git)
