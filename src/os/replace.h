// Replacing a file so that it stays whole if anything fails.
//
// The new contents go to a temporary beside the file, which takes its name once every write and the
// close have succeeded. What cannot be renamed over is written in place: a device or pipe, a name
// for an open descriptor such as /dev/stdout, and a file in a directory that may not be changed.
//
// `links` says whether a symlink's target is replaced (FOLLOW_LINKS) or the link itself
// (KEEP_LINKS). An existing file keeps its permissions. No missing directory is made.
#ifndef CMK_OS_REPLACE_H
#define CMK_OS_REPLACE_H

#include "os/file.h"
#include "os/temporary.h"

typedef struct {
    int descriptor;       // Write the new contents here, and leave it open.
    Temporary *temporary; // Null when writing in place.
    char *path;
} Replacement;

// If this succeeds, os_replace_finish() must follow.
OsError os_replace_begin(const char *path, LinkHandling links, Replacement *replacement);

// Gives the new file other permissions. A device is left as it is.
OsError os_replace_set_permissions(const Replacement *replacement, unsigned permissions);

// Puts the new file in place, or discards it if `earlier` is a failure (use ECANCELED for one that
// is not the system's). Returns `earlier` or else its own result.
OsError os_replace_finish(Replacement *replacement, OsError earlier);

// All of the above for contents that are in memory.
OsError os_replace_file(const char *path, LinkHandling links, Text contents);

// Replaces `to`, even if it is a symlink, by a copy of `from` with the same permissions. Copying a
// file to itself does nothing.
OsError os_copy_file(const char *from, const char *to);

// Replaces the file at `link` by a hard link to `target`.
OsError os_replace_by_hard_link(const char *target, const char *link);

#endif
