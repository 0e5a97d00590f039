// Files in the detail that an archive records and restores, beyond what file.h offers.
#ifndef CMK_OS_NODE_H
#define CMK_OS_NODE_H

#include "os/file.h"

typedef struct {
    unsigned mode; // The type and the permissions, as in st_mode.
    uint64_t size;
    uint64_t user, group;
    FileTime modified, accessed, changed;
    uint64_t major, minor;  // Of the device that the node stands for.
    uint64_t device, inode; // Together they tell whether two names are one file.
} NodeInfo;

// Does not follow a symlink.
OsError os_node_info(const char *path, NodeInfo *info);

// The same for an open file.
OsError os_open_node_info(int descriptor, NodeInfo *info);

// The umask applies to `permissions`. These fail if something of that name exists.
OsError os_make_directory(const char *path, unsigned permissions);
OsError os_make_fifo(const char *path, unsigned permissions);

// Removes anything but a directory that has something in it. It is no error if there is nothing.
OsError os_remove_node(const char *path);

// These append the name that goes with a number, if the system's own files have one.
void os_user_name(uint64_t user, Buffer *out);
void os_group_name(uint64_t group, Buffer *out);

#endif
