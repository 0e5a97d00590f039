// The lines of /etc/os-release, which assign variables in a subset of the shell's syntax.
#ifndef CMK_FORMATS_OS_RELEASE_H
#define CMK_FORMATS_OS_RELEASE_H

#include "base/buffer.h"

// Finds the name and appends the value. False if the line assigns nothing, or the empty text.
bool os_release_parse_line(Text line, Text *name, Buffer *value);

#endif
