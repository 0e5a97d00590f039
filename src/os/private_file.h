// Adding to a file that only its owner may read.
#ifndef CMK_OS_PRIVATE_FILE_H
#define CMK_OS_PRIVATE_FILE_H

#include "base/text.h"
#include "os/error.h"

// Appends whole lines, or after a failure nothing. If the file's last line has no newline it gets
// one first. Creates the file if need be. The caller must keep other writers out meanwhile.
OsError os_append_private_lines(const char *path, Text lines);

#endif
