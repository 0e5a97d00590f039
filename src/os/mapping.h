// Looking at a file of any size as if it were in memory. Only the parts that are used are read.
#ifndef CMK_OS_MAPPING_H
#define CMK_OS_MAPPING_H

#include "base/text.h"
#include "os/error.h"

typedef struct {
    Text contents;
    void *address; // Null if nothing is mapped.
} Mapping;

// Anything but an ordinary file counts as empty, and so does the mapping after a failure.
OsError os_map_file(const char *path, Mapping *mapping);
void os_unmap_file(Mapping *mapping);

// Opens an existing file to overwrite parts of it. The caller ends with os_close().
OsError os_open_for_patching(const char *path, int *descriptor);

#endif
