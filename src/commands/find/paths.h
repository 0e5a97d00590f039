// Paths and lists of them, as all the find commands read them.
#ifndef CMK_COMMANDS_FIND_PATHS_H
#define CMK_COMMANDS_FIND_PATHS_H

#include "eval/interp.h"

// Whether CMAKE_IGNORE_PATH or CMAKE_IGNORE_PREFIX_PATH, or its SYSTEM twin, lists this path.
bool search_ignores_directory(Interp *interp, Text path);
bool search_ignores_prefix(Interp *interp, Text path);

// Appends the elements of a variable, without the empty ones.
void search_split_variable(Interp *interp, Text name, Values *entries);

// Appends the entries of an environment variable that is written like PATH.
void search_split_environment(Interp *interp, Text name, Values *entries);

// A directory as users write it, in the form that lookup_tidy_path() gives.
Value *search_tidy_path(Interp *interp, Text path);

// The same made absolute.
Value *search_absolute_path(Interp *interp, Text path);

// The same in place, for the paths from index `first` on.
void search_make_absolute(Interp *interp, Values *paths, size_t first);

// The directory and the name, with one slash between them.
Value *search_join(Text directory, Text name);

// Whether there is something other than a directory at this path, and it can be read.
bool search_is_file(const Value *path);

#endif
