// Home directories, and the ~ that stands for them at the start of a path.
#ifndef CMK_OS_HOME_H
#define CMK_OS_HOME_H

#include "base/buffer.h"
#include "os/environment.h"

// Appends the home directory of the named user, or $HOME if the name is empty. False if there is
// none. Users are looked up in /etc/passwd alone, since getpwnam() rules out static linking.
bool os_home_directory(const Environment *environment, Text user, Buffer *out);

#endif
