// The directories in which a find command looks, and their order.
#ifndef CMK_COMMANDS_FIND_SEARCH_PATH_H
#define CMK_COMMANDS_FIND_SEARCH_PATH_H

#include "commands/find/search.h"

// Appends the directories to look in, without a slash at the end. They are absolute and collapsed,
// except that <Package>_ROOT and the find roots stay as they were written. For SEEK_PACKAGE they
// are prefixes, to which the suffixes have yet to be applied.
void search_directories(Interp *interp, const Search *search, Values *directories);

// Whether CMAKE_IGNORE_PATH or CMAKE_IGNORE_PREFIX_PATH, or its SYSTEM twin, lists this path.
bool search_ignores_directory(Interp *interp, Text path);
bool search_ignores_prefix(Interp *interp, Text path);

// Appends the entries of an environment variable that is written like PATH.
void search_split_environment(Interp *interp, Text name, Values *entries);

// A directory as users write it, perhaps relative or starting with ~, made absolute.
Value *search_absolute_path(Interp *interp, Text path);

// The same in place, for the paths from index `first` on.
void search_make_absolute(Interp *interp, Values *paths, size_t first);

// The directory and the name, with one slash between them.
Value *search_join(Text directory, Text name);

// Whether there is something other than a directory at this path, and it can be read.
bool search_is_file(const Value *path);

#endif
