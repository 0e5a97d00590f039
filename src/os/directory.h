// Listing, making and removing directories.
#ifndef CMK_OS_DIRECTORY_H
#define CMK_OS_DIRECTORY_H

#include "base/arena.h"
#include "base/values.h"
#include "os/file.h"

// Fills the empty `names` with the entries other than "." and "..", sorted.
OsError os_list_directory(const char *path, Values *names);

// The same in the order in which the file system keeps them.
OsError os_list_directory_unsorted(const char *path, Values *names);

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

// The same with the kind of each entry, for a walk through a tree. End with listing_free(), even
// after a failure.
OsError os_read_listing(const char *path, Listing *listing);
void listing_free(Listing *listing);

// Makes the directory and any that are missing above it. It is no error if it exists.
OsError os_make_directories(Text path);

// The same with these permissions, less the umask, for each one that is made.
OsError os_make_directories_with(Text path, unsigned permissions);

// Makes the directories above a file.
OsError os_make_parent_directories(Text path);

// Removes a file or link, or a directory with all that is in it. Never follows a symlink. It is no
// error if there is nothing to remove. The first failure ends it.
OsError os_remove_tree(const char *path);

// Appends the working directory. Like a shell, it prefers `logical` (the value of $PWD, or null)
// if that names the same place, which keeps symlinks in the path.
OsError os_working_directory(const char *logical, Buffer *out);

#endif
