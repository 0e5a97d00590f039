// Following the shared libraries that ELF files need, by the rules of the dynamic loader on Linux.
#ifndef CMK_COMMANDS_DEPENDENCY_SEARCH_H
#define CMK_COMMANDS_DEPENDENCY_SEARCH_H

#include "base/values.h"
#include "eval/status.h"

// Lets a library pass if an "include" matches it, or else if no "exclude" does.
typedef struct {
    Args include_regexes, exclude_regexes;
    Args include_files, exclude_files;
    Args banned_files; // These never pass.
} LibraryFilter;

typedef struct {
    Value *name;
    Values paths; // Of the different files that the name led to.
} ResolvedLibrary;

// Fill in the first four members and leave the rest zero.
typedef struct {
    Interp *interp;
    LibraryFilter names, paths;
    Args extra_directories; // The last resort, which earns a warning.

    struct {
        ResolvedLibrary *items;
        size_t count, capacity;
    } resolved;
    Values unresolved; // Each name once.

    bool knows_machine, knows_system_directories;
    unsigned machine;
    Values system_directories;
} DependencySearch;

// Adds all that a program or library needs to `resolved` and `unresolved`.
Status dependency_search_add(DependencySearch *search, Value *file);

void dependency_search_free(DependencySearch *search);

#endif
