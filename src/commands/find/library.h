// How libraries are named and where they are kept.
#ifndef CMK_COMMANDS_FIND_LIBRARY_H
#define CMK_COMMANDS_FIND_LIBRARY_H

#include "eval/interp.h"

// A file whose name is a prefix, a library's name and a suffix.
typedef struct {
    Value *path;
    size_t prefix, suffix; // Positions in CMAKE_FIND_LIBRARY_PREFIXES and ..._SUFFIXES.
    unsigned version[2];   // What follows the suffix on OpenBSD.
} LibraryFile;

typedef struct {
    LibraryFile *items;
    size_t count, capacity;
} LibraryFiles;

// The files in `directory` that could be the library `name`, sorted by path.
LibraryFiles library_files(Interp *interp, Text directory, Text name);
void library_files_free(LibraryFiles *files);

// An earlier prefix wins, then an earlier suffix, then a higher version.
bool library_is_better(const LibraryFile *file, const LibraryFile *other);

// What library_files() looks for, for people to read: "/usr/lib/libz{.so,.a}".
Value *library_pattern(Interp *interp, Text directory, Text name);

// Whether this may be a file's whole name, like libz.a or libz.so.1.
bool library_name_has_suffix(Interp *interp, Text name);

// On a platform with directories such as lib64, puts those before each plain counterpart.
void library_add_variants(Interp *interp, Values *directories);

#endif
