// Reading a directory for a walk through a tree: unsorted, and with the kind of each entry.
#ifndef CMK_OS_LISTING_H
#define CMK_OS_LISTING_H

#include "base/arena.h"
#include "os/file.h"

typedef struct {
    Text name;
    FileKind kind; // Of the entry itself, so a link is FILE_SYMLINK.
} ListingEntry;

typedef struct {
    ListingEntry *items;
    size_t count;
    size_t capacity;
    Arena names;
} Listing;

// The entries other than "." and "..", in the file system's own order. End with listing_free(),
// even after a failure.
OsError os_read_listing(const char *path, Listing *listing);
void listing_free(Listing *listing);

#endif
